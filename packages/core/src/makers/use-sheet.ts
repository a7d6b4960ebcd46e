// Puts makers' sheets in a host's registry.
import { stateOf, type THost } from '../host/host.ts';
import { stateLayers } from '../host/layers.ts';
import { putEntry } from '../registry/registry.ts';
import { getSwitchable, OFF, putSwitchable } from '../registry/switchboard.ts';
import type { TMode } from '../resolver/naming.ts';
import { showTheme, themingOf } from '../theme/theme-sheet.ts';
import { entryOf, modesIn, noteOf } from './bind-sheet.ts';
import { compileSheet } from './compile-sheet.ts';
import { readsTheme, type TModes } from './fill.ts';
import { optionsOf } from './options.ts';
import { slotOf, tableOf, type TSlot } from './sheet-table.ts';
import type { TSheet } from './types.ts';

/** Refuses a sheet that a provider's options would leave unstyled. A host with no provider needs none. */
export type TCheckSheet = (host: THost, sheet: TSheet) => void;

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

/** Registers a slot's sheet for its modes and for `more`. */
function register(host: THost, slot: TSlot, more: TModes | undefined): void {
  if (more && more !== slot.modes) slot.modes = 'ac';
  (optionsOf(slot.maker).put ?? putSheet)(host, slot);
}

/** A stream may bring a sheet that the browser uses already, for another mode or switched off. Both sides count. */
function followStream(host: THost): object {
  const { registry } = host;
  const seen = new WeakSet(registry.served?.values() ?? []);
  registry.outputs.add((id) => {
    if (id) return;
    for (const sent of registry.served?.values() ?? []) {
      const slot = !seen.has(sent) && tableOf(host).slots.get(sent.id);
      seen.add(sent);
      if (!slot || !slot.modes || slot.binding.sheet.tokens) continue;
      if (sent.note === OFF) putEntry(registry, sent);
      register(host, slot, modesIn(sent.note));
    }
  });
  return seen;
}

function addMode(host: THost, slot: TSlot, mode: TMode): void {
  const { registry } = host;
  const { sheet, naming } = slot.binding;
  (host.features.checkSheet as TCheckSheet | undefined)?.(host, sheet);
  prepareFor(host, sheet);
  // An extracted sheet's rules are in a file, and match both modes.
  if (sheet.tokens) slot.modes = 'ac';
  else {
    slot.modes ??= modesIn(getSwitchable(registry, naming.key)?.note) ?? mode;
    register(host, slot, mode);
    if (registry.readLateTags) stateOf(host, 'streamedSheets', followStream);
  }
}

/** A maker's slot, whose rules are registered and match `mode`. */
export function useSheet(host: THost, maker: unknown, mode: TMode): TSlot {
  const slot = slotOf(host, maker, compileSheet);
  if (slot.modes !== mode && slot.modes !== 'ac') addMode(host, slot, mode);
  return slot;
}
