import assert from 'node:assert/strict';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import type { TCase } from './case.ts';

const SELECTORS_PER_BLOCK = 10;
const BUDGET = 300_000;
const RECIPE_BUDGET = 900_000;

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

/** `count` recipes that differ in names and values, each with a use. Of every five, one has slots and two extend. */
function recipesFor(count: number): string {
  const recipes = Array.from({ length: count }, (_, n) => {
    const hasSlots = n % 5 === 4;
    const style = (declarations: string): string =>
      hasSlots ? `{ root: { ${declarations} } }` : `{ ${declarations} }`;
    const more = ['', `extend: r${n - 1},`, '', `extend: [r${n - 2}, r${n - 1}],`, "slots: ['root', 'icon'],"][n % 5];
    return `export const r${n} = ${hasSlots ? 'slotRecipe' : 'recipe'}({
      ${more}
      base: ${style(`display: 'flex', gap: ${n}, ':hover': { color: '#${n}' }`)},
      variants: {
        size: { s: ${style(`padding: ${n}`)}, l${n}: ${style(`padding: '${n}em'`)} },
        tone${n}: { calm: ${style("color: 'teal'")}, hot: ${style(`color: 'red', order: ${n}`)} },
        loud: { true: ${style('fontWeight: 700')} },
      },
      compoundVariants: [{ size: ['s', 'l${n}'], loud: true, css: ${style(`top: ${n}`)} }],
      defaultVariants: { size: 's' },
      conditions: { wide: '@media (width >= 48rem)' },
    });
    r${n}({ size: { base: 's', wide: 'l${n}' }, tone${n}: 'hot' });`;
  });
  return `import { recipe, slotRecipe } from '@effcss/core';
    ${recipes.join('\n')}
    // @ts-expect-error
    r3({ size: 'l4' });`;
}

function instantiationsFor(source: string): number {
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
      name === file ? ts.createSourceFile(name, source, version) : disk.getSourceFile(name, version),
  });
  assert.deepEqual(
    ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText),
    [],
  );
  return program.getInstantiationCount();
}

export const types: TCase = async () => {
  const [few, some, many] = [10, 100, 1000].map(sourceFor).map(instantiationsFor) as [number, number, number];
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

export const recipeTypes: TCase = async () => {
  const [few, some, many] = [10, 30, 300].map(recipesFor).map(instantiationsFor) as [number, number, number];
  const values = { '10 recipes': few, '30 recipes': some, '300 recipes': many };
  const targets = [
    { label: 'type instantiations for 300 recipes and uses', value: many, atMost: RECIPE_BUDGET },
    {
      label: 'times the instantiations per recipe, from 30 to 300',
      value: (many - some) / 270 / ((some - few) / 20),
      atMost: 1.2,
    },
  ];
  const ours = Object.keys(values);
  return [{ id: 'recipe-types', title: 'Type-checking recipes', unit: 'instantiations', values, ours, targets }];
};
