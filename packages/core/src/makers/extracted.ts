// A sheet that was compiled elsewhere is data on a maker: from a build, with its names and no rules, or from a Server
// Component. Every copy of the library can read it there.
import { fail } from '../diagnostics/fail.ts';
import type { TSheet, TStyleSheetMaker } from './types.ts';

const SHEET = /* @__PURE__ */ Symbol.for('effcss.compiled.v1');

export const sheetOn = (maker: unknown): TSheet | undefined => (maker as { [SHEET]?: TSheet } | undefined)?.[SHEET];

/** Stands for a maker that ran in a Server Component. */
export const makerOf = (sheet: TSheet): TStyleSheetMaker =>
  Object.assign(() => fail('This sheet came without its maker, so it cannot run again. Import the maker.'), {
    [SHEET]: sheet,
  });

/** Stands for a maker that ran at build time. Kits in use also call it with a key, and under `min` its tokens. */
export function extractedMaker(given: TSheet | string, tokens?: readonly string[]): TStyleSheetMaker {
  const sheet =
    typeof given === 'string'
      ? { pre: given[0], id: given.slice(1), css: '', tokens: tokens ?? [], min: !!tokens }
      : given;
  return Object.assign(
    () =>
      fail('An extracted maker cannot run again. Compose it in a file that is extracted too, or move it out of those.'),
    { [SHEET]: sheet },
  );
}
