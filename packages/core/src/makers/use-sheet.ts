// Puts makers' sheets in a host's registry.
import { stateOf, type THost } from '../host/host.ts';
import { stateLayers } from '../host/layers.ts';
import { textOf, type TEntry } from '../registry/entry.ts';
import { getSwitchable, OFF, putSwitchable, switchEntry } from '../registry/switchboard.ts';
import type { TMode } from '../resolver/naming.ts';
import { showTheme, themingOf } from '../theme/theme-sheet.ts';
import { entryOf, modesIn, noteOf, rebind } from './bind-sheet.ts';
import { compileSheet, runMaker } from './compile-sheet.ts';
import { assertUsable } from './extracted.ts';
import { readsTheme } from './fill.ts';
import { slotOf, tableOf, type TSlot } from './sheet-table.ts';
import type { TSheet, TStyleSheetMaker } from './types.ts';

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

function prepareFor(host: THost, sheet: TSheet): void {
  stateLayers(host);
  if (readsTheme(sheet)) showTheme(host);
}

/** A maker's slot, whose rules are registered and match `mode`. */
export function useSheet(host: THost, maker: unknown, mode: TMode): TSlot {
  const slot = slotOf(host, maker, compileSheet);
  if (slot.modes === mode || slot.modes === 'ac') return slot;
  const { registry } = host;
  const { binding } = slot;
  // The page's choice of theme and its `<effcss-override>` elements work from the first sheet on.
  themingOf(host);
  if (binding.sheet.tokens) {
    assertUsable(host, binding.sheet);
    slot.modes = 'ac';
    return slot;
  }
  const note = getSwitchable(registry, binding.naming.key)?.note;
  slot.modes = (slot.modes ?? modesIn(note) ?? mode) === mode ? mode : 'ac';
  prepareFor(host, binding.sheet);
  if (note !== noteOf(binding, slot.modes)) putSwitchable(registry, entryOf(binding, slot.modes));
  if (registry.readLateTags) stateOf(host, 'streamedSheets', followStream);
  return slot;
}

/** Puts the rules of `next` in the slot of `original`. */
export function remakeSheet(host: THost, next: unknown, original: unknown): void {
  // Both makers run before anything changes, so that a failure changes nothing.
  const sheet = next === original ? runMaker(next) : compileSheet(next);
  const slot = slotOf(host, original, compileSheet);
  const { byMaker } = tableOf(host);
  byMaker.delete(original as object);
  byMaker.set(next as object, slot);
  slot.maker = next as TStyleSheetMaker;
  slot.binding = rebind(slot.binding, sheet);
  const old = getSwitchable(host.registry, slot.binding.naming.key);
  slot.modes ??= modesIn(old?.note);
  if (!slot.modes) return;
  const entry = entryOf(slot.binding, slot.modes);
  prepareFor(host, sheet);
  if (!old || textOf(old) !== textOf(entry)) putSwitchable(host.registry, entry);
}
