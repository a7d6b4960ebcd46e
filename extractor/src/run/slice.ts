// Compiles some statements of a module to a function. Each keeps its line, so that errors can be traced.
import { SourceMap, type SourceMapPayload, type SourceMapping } from 'node:module';
import { compileFunction } from 'node:vm';
import { transformSync, type TransformOptions } from 'oxc-transform';
import { Failure, placeAt, type TPlace } from '../problems.ts';
import { isWithin } from '../read/syntax.ts';
import type { TExpression, TModule, TRange, TUnit } from '../read/types.ts';
import { definedIn } from './define.ts';
import type { TNamespace } from './foreign.ts';

/** The names that a slice expects of its scope, beside imports. `load` is as long as the `import` that it replaces. */
export const HOOKS = { meta: '__effcss_meta', jsx: '__effcss_jsx', result: '__effcss_result', load: '__load' } as const;

export interface TSlice {
  /** Its first step gives the module's names, and its second runs it. So modules in a cycle see each other's functions. */
  start(scope: object): AsyncGenerator<TNamespace>;
  /** Where a line of a stack trace is, if that is in this slice. */
  placeOf(frame: string): TPlace | undefined;
}

function textOf(module: TModule, units: ReadonlySet<TUnit>, expressions: readonly TExpression[]): string {
  let { script } = module;
  for (const at of module.units.flatMap(({ dynamicImports }) => dynamicImports)) {
    script = script.slice(0, at) + HOOKS.load + script.slice(at + HOOKS.load.length);
  }
  let text = '';
  let position = 0;
  const skipTo = (offset: number): void => {
    const lines = script.slice(position, offset).split('\n');
    text += '\n'.repeat(lines.length - 1) + ' '.repeat(lines.at(-1)!.length);
    position = offset;
  };
  const copyTo = (offset: number): void => {
    text += script.slice(position, offset);
    position = offset;
  };
  const record = (expression: TRange, approach: typeof skipTo, prefix = ''): void => {
    approach(expression.start);
    text += `${prefix}${HOOKS.result}(${expressions.indexOf(expression as TExpression)},`;
    copyTo(expression.end);
    text += ')';
  };

  for (const unit of module.units) {
    const inside = expressions.filter(({ start }) => isWithin(start, unit));
    if (units.has(unit)) {
      skipTo(unit.start);
      text += `;${unit.prefix} `;
      for (const expression of inside) record(expression, copyTo);
      copyTo(unit.end);
    } else for (const expression of inside) record(expression, skipTo, ';');
  }
  return text;
}

let count = 0;

function compile(module: TModule, units: ReadonlySet<TUnit>, body: string, define: Record<string, string>): TSlice {
  const names = new Set([...units].flatMap(({ declares }) => declares));
  // The transformer drops what nothing uses.
  const text = `${body}\n;export { ${[...names].join()} };`;
  const options: TransformOptions = {
    lang: module.lang,
    sourceType: 'module',
    jsx: { runtime: 'classic', pragma: HOOKS.jsx, pragmaFrag: HOOKS.jsx },
    define: { ...definedIn(text, define), 'import.meta': HOOKS.meta },
  };
  const { code, errors } = transformSync(module.file, text, options);
  if (errors[0]) throw new Failure(errors[0].message, placeAt(module, [...units][0]?.start ?? 0));
  const getters = Array.from(names, (name) => `get ${name}() { return ${name}; }`);
  const marker = `?effcss=${count++}`;
  // `with` lets imports be live, and lets the scope hear of each global that is read.
  const statements = code.replace(/\bexport \{[^}]*\};\s*$/, '');
  const wrapped = `with (__scope) return (async function* () { 'use strict'; yield { ${getters.join()} };\n${statements}\n})();`;
  const filename = encodeURI(module.file) + marker;
  return {
    start: compileFunction(wrapped, ['__scope'], { filename, lineOffset: -1 }) as TSlice['start'],
    placeOf(frame) {
      const [line, column] = frame.split(`${marker}:`)[1]?.match(/\d+/g)?.map(Number) ?? [];
      if (!line) return undefined;
      const { map } = transformSync(module.file, text, { ...options, sourcemap: true });
      const entry = new SourceMap(map as unknown as SourceMapPayload).findEntry(line - 1, column! - 1) as SourceMapping;
      if (entry.originalLine === undefined) return undefined;
      // What was added to the line has moved its own text to the right.
      const before = text.split('\n')[entry.originalLine]!.slice(0, entry.originalColumn);
      const word = /^[\w$]+/.exec(text.split('\n')[entry.originalLine]!.slice(before.length))?.[0] ?? '';
      const found = module.script.split('\n')[entry.originalLine]!.lastIndexOf(word, before.length);
      return { file: module.file, source: module.source, line: entry.originalLine + 1, column: Math.max(found, 0) + 1 };
    },
  };
}

const slicesByModule = new WeakMap<TModule, Map<string, TSlice>>();

/** @param expressions those whose values to record, in source order, with none inside another */
export function sliceOf(
  module: TModule,
  units: ReadonlySet<TUnit>,
  expressions: readonly TExpression[],
  define: Record<string, string>,
): TSlice {
  const slices = slicesByModule.get(module) ?? slicesByModule.set(module, new Map()).get(module)!;
  const key = `${module.units.map((unit) => +units.has(unit)).join('')} ${expressions.map(({ start }) => start)}`;
  if (!slices.has(key)) slices.set(key, compile(module, units, textOf(module, units, expressions), define));
  return slices.get(key)!;
}
