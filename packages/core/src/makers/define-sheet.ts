import { assertLayer } from '../host/layers.ts';
import { putLazySheet } from './lazy/grow.ts';
import { assertMaker, OPTIONS, optionsOf } from './options.ts';
import type { TSheetOptions, TStyleSheetMaker } from './types.ts';

/**
 * Gives a maker a name or a cascade layer, or makes it lazy.
 * @example export const card = defineSheet<Card>(({ select }) => ({ … }), { name: 'card', layer: 'components' });
 */
export function defineSheet<T = unknown>(maker: TStyleSheetMaker<T>, options: TSheetOptions = {}): TStyleSheetMaker<T> {
  assertMaker(maker);
  if (options.layer !== undefined) assertLayer(options.layer);
  const defined: TStyleSheetMaker<T> = (utils) => maker(utils);
  Object.defineProperty(defined, 'name', { value: maker.name });
  return Object.assign(defined, {
    [OPTIONS]: { ...optionsOf(maker), ...options, ...(options.lazy && { put: putLazySheet }) },
  });
}
