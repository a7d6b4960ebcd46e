import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { TCase } from './case.ts';

const SELECTORS_PER_BLOCK = 10;
const BUDGET = 300_000;

/** A contract of `count` selectors, a maker that selects each, and `count` uses as paths and as objects. */
function sourceFor(count: number): string {
  const blocks = Array.from({ length: count / SELECTORS_PER_BLOCK }, (_, n) => `block${n}`);
  const choices = [
    ['', '{}'],
    ['.size:s', "{ size: 's' }"],
    ['.size:m', "{ size: 'm' }"],
    ['.size:l', "{ size: 'l' }"],
    ['.wide:', '{ wide: true }'],
    ['.head', '{ head: {} }'],
    ['.head.level:1', '{ head: { level: 1 } }'],
    ['.head.level:2', '{ head: { level: 2 } }'],
    ['.head.icon', '{ head: { icon: {} } }'],
    ['.head.icon.muted:', '{ head: { icon: { muted: true } } }'],
  ];
  const uses = blocks.flatMap((block) =>
    choices.map(([path, object]) => [`'${block}${path}'`, `{ ${block}: ${object} }`]),
  );
  return `import { createProvider, type TStyleSheetMaker } from '@effcss/core';
    type Contract = {${blocks.map((block) => `${block}: { size: 's' | 'm' | 'l'; wide: ''; head: { level: 1 | 2; icon: { muted: '' } } };`).join('\n')}};
    const maker: TStyleSheetMaker<Contract> = ({ select }) => ({${uses.map(([path], at) => `[select(${path})]: { display: 'flex', top: ${at} },`).join('\n')}});
    const { cx } = createProvider();
    ${uses.map((forms, at) => `cx(maker, ${forms[at % 2]});`).join('\n')}
    // @ts-expect-error
    cx(maker, 'block0.size:xl');`;
}

function instantiationsFor(count: number): number {
  const file = fileURLToPath(new URL('generated.ts', import.meta.url));
  const options: ts.CompilerOptions = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    module: ts.ModuleKind.Preserve,
  };
  const disk = ts.createCompilerHost(options);
  const program = ts.createProgram([file], options, {
    ...disk,
    getSourceFile: (name, version) =>
      name === file ? ts.createSourceFile(name, sourceFor(count), version) : disk.getSourceFile(name, version),
  });
  assert.deepEqual(
    ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText),
    [],
  );
  return program.getInstantiationCount();
}

export const types: TCase = async () => {
  const [few, some, many] = [10, 100, 1000].map(instantiationsFor) as [number, number, number];
  const values = { '10 selectors and uses': few, '100 selectors and uses': some, '1,000 selectors and uses': many };
  const targets = [
    { label: 'type instantiations for 1,000 selectors and uses', value: many, atMost: BUDGET },
    // Differences leave out the fixed cost, which would hide any growth.
    {
      label: 'times the instantiations per selector, from 100 to 1,000',
      value: (many - some) / 900 / ((some - few) / 90),
      atMost: 1.2,
    },
  ];
  return [
    {
      id: 'types',
      title: 'Type-checking a contract',
      unit: 'instantiations',
      values,
      ours: Object.keys(values),
      targets,
    },
  ];
};
