import { fail } from '../diagnostics/fail.ts';
import { assertLayer } from '../host/layers.ts';
import type { TSheetOptions, TStyleSheetMaker } from './types.ts';

/** A registered symbol, so that a sheet defined with one copy of the library works in another. */
const OPTIONS = Symbol.for('effcss.sheet');

export const optionsOf = (maker: object): TSheetOptions => (maker as { [OPTIONS]?: TSheetOptions })[OPTIONS] ?? {};

export function assertMaker(maker: unknown): asserts maker is TStyleSheetMaker {
  if (typeof maker !== 'function') {
    fail(
      `A maker must be a function, but got ${maker === null ? maker : typeof maker}. Check its import, and pass the maker itself, not its result.`,
    );
  }
}

/**
 * Gives a maker a name, a cascade layer or both.
 * @example export const card = defineSheet<Card>(({ select }) => ({ … }), { name: 'card', layer: 'components' });
 */
export function defineSheet<T = unknown>(maker: TStyleSheetMaker<T>, options: TSheetOptions = {}): TStyleSheetMaker<T> {
  assertMaker(maker);
  if (options.layer !== undefined) assertLayer(options.layer);
  const defined: TStyleSheetMaker<T> = (utils) => maker(utils);
  Object.defineProperty(defined, 'name', { value: maker.name });
  return Object.assign(defined, { [OPTIONS]: { ...optionsOf(maker), ...options } });
}
