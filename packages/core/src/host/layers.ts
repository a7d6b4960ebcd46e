import { fail } from '../diagnostics/fail.ts';
import { LAYERS_ID } from '../registry/format.ts';
import { getEntry, putEntry } from '../registry/registry.ts';
import type { THost } from './host.ts';

export function assertLayer(layer: string): string {
  return /^[-\p{L}_][-\p{L}\d_]*(\.[-\p{L}_][-\p{L}\d_]*)*$/u.test(layer)
    ? layer
    : fail(`"${layer}" is not a layer name. Use words of letters, digits, - and _, joined by dots.`);
}

/** States the order of the `layers` option ahead of every rule, unless that is done. */
export function stateLayers({ registry, options: { layers } }: THost): void {
  if (layers?.length && !getEntry(registry, LAYERS_ID)) {
    putEntry(registry, { id: LAYERS_ID, note: LAYERS_ID, precedes: () => true, rules: [`@layer ${layers.join()};`] });
  }
}
