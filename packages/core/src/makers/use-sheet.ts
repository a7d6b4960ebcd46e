// Puts makers' sheets in a host's registry.
import { stateOf, type THost } from '../host/host.ts';
import { stateLayers } from '../host/layers.ts';
import type { TEntry } from '../registry/entry.ts';
import { getSwitchable, OFF, putSwitchable, switchEntry } from '../registry/switchboard.ts';
import type { TMode } from '../resolver/naming.ts';
import { showTheme, themingOf } from '../theme/theme-sheet.ts';
import { entryOf, modesIn, noteOf } from './bind-sheet.ts';
import { compileSheet } from './compile-sheet.ts';
import { assertUsable } from './extracted.ts';
import { readsTheme } from './fill.ts';
import { optionsOf } from './options.ts';
import { slotOf, tableOf, type TSlot } from './sheet-table.ts';
import type { TSheet } from './types.ts';

/** A stream may bring a sheet that the browser uses already, for another mode or switched off. Both sides count. */
function followStream(host: THost): object {
  const { registry } = host;
  const seen = new WeakSet<TEntry>(registry.served?.values() ?? []);
  registry.outputs.add((id) => {
    if (id) return;
    for (const sent of registry.served?.values() ?? []) {
      const slot = !seen.has(sent) && tableOf(host).slots.get(sent.id);
      seen.add(sent);
      if (!slot || !slot.modes) continue;
      const modes = slot.modes + (modesIn(sent.note) ?? '');
      slot.modes = undefined;
      for (const mode of modes) useSheet(host, slot.maker, mode as TMode);
      if (sent.note === OFF) switchEntry(registry, sent.id, false);
    }
  });
  return seen;
}

export function prepareFor(host: THost, sheet: TSheet): void {
  // The page's choice of theme and its `<effcss-override>` elements work from the first sheet on.
  themingOf(host);
  stateLayers(host);
  if (readsTheme(sheet)) showTheme(host);
}

/** Registers all of a slot's sheet for its modes, unless the registry has that. */
export function putSheet({ registry }: THost, { binding, modes }: TSlot): void {
  if (getSwitchable(registry, binding.naming.key)?.note !== noteOf(binding, modes!))
    putSwitchable(registry, entryOf(binding, modes!));
}

/** A maker's slot, whose rules are registered and match `mode`. */
export function useSheet(host: THost, maker: unknown, mode: TMode): TSlot {
  const slot = slotOf(host, maker, compileSheet);
  if (slot.modes === mode || slot.modes === 'ac') return slot;
  const { registry } = host;
  const { binding } = slot;
  if (binding.sheet.tokens) {
    themingOf(host);
    assertUsable(host, binding.sheet);
    slot.modes = 'ac';
    return slot;
  }
  const note = getSwitchable(registry, binding.naming.key)?.note;
  slot.modes = (slot.modes ?? modesIn(note) ?? mode) === mode ? mode : 'ac';
  prepareFor(host, binding.sheet);
  (optionsOf(slot.maker).put ?? putSheet)(host, slot);
  if (registry.readLateTags) stateOf(host, 'streamedSheets', followStream);
  return slot;
}
