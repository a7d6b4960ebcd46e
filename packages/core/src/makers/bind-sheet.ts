import type { TEntry } from '../registry/entry.ts';
import { createNaming, type TMode, type TNaming } from '../resolver/naming.ts';
import type { TResolve } from '../resolver/resolve.ts';
import { fillSheet, selectedTokens, type TModes } from './fill.ts';
import type { TSheet } from './types.ts';

/** A sheet under one key, with all that follows from that. Providers with equal settings share it. */
export interface TBinding {
  sheet: TSheet;
  pre: string;
  naming: TNaming;
  resolves: Partial<Record<TMode, TResolve>>;
  entries: Partial<Record<TModes, TEntry>>;
}

const MAX_BINDINGS_PER_SHEET = 8;
const bindings = /* @__PURE__ */ new WeakMap<TSheet, TBinding[]>();

export function bindSheet(sheet: TSheet, pre: string, key: string, min: boolean): TBinding {
  let known = bindings.get(sheet);
  if (!known) bindings.set(sheet, (known = []));
  let binding = known.find(({ pre: its, naming }) => its === pre && naming.key === key && !!naming.short === min);
  if (!binding) {
    const naming = createNaming(key, min ? selectedTokens(sheet) : undefined);
    binding = { sheet, pre, naming, resolves: {}, entries: {} };
    if (known.push(binding) > MAX_BINDINGS_PER_SHEET) known.shift();
  }
  return binding;
}

/** Another sheet under the same names, and in the same layer unless it has its own. It is never lazy. */
export const rebind = (binding: TBinding, sheet: TSheet): TBinding => ({
  ...binding,
  sheet: { ...sheet, layer: sheet.layer ?? binding.sheet.layer, lazy: false },
  entries: {},
});

/** The note tells a browser which modes the server's rules match, and whether their names are short. */
export const noteOf = ({ naming }: TBinding, modes: TModes): string => (naming.short ? `${modes}m` : modes);

export const modesIn = (note?: string): TModes | undefined => note?.match(/^(ac?|c)/)?.[0] as TModes | undefined;

export const entryOf = (binding: TBinding, modes: TModes): TEntry =>
  (binding.entries[modes] ??= {
    id: binding.naming.key,
    note: noteOf(binding, modes),
    rules: fillSheet(binding.sheet, binding.pre, binding.naming, modes),
  });
