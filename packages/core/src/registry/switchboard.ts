// Entries that can be switched off. An empty entry keeps the place of each that is.
import type { TEntry } from './entry.ts';
import { getEntry, putEntry, type TRegistry } from './registry.ts';
import { unminify } from './unminify.ts';

export const OFF = 'off';
/** A sheet that is on but whose rules we do not have yet. */
const WAITING = 'on';

const isOff = (registry: TRegistry, id: string): boolean => getEntry(registry, id)?.note === OFF;

export const isOn = (registry: TRegistry, id: string): boolean => !isOff(registry, id) && registry.entries.has(id);

/** The entry `id`, on or off. */
export const getSwitchable = (registry: TRegistry, id: string): TEntry | undefined =>
  (isOff(registry, id) && registry.parked?.get(id)) || registry.entries.get(id);

/** Registers an entry, or keeps it for later while its id is off. */
export function putSwitchable(registry: TRegistry, entry: TEntry): void {
  unminify(registry, entry.id);
  if (registry.entries.get(entry.id)?.note === OFF) (registry.parked ??= new Map()).set(entry.id, entry);
  else putEntry(registry, entry);
}

export function switchEntry(registry: TRegistry, id: string, on: boolean): void {
  if (isOff(registry, id) !== on) return;
  unminify(registry, id);
  const parked = (registry.parked ??= new Map());
  const entry = on ? parked.get(id) : registry.entries.get(id);
  if (on) parked.delete(id);
  else if (entry) parked.set(id, entry);
  putEntry(registry, (on && entry) || { id, note: on ? WAITING : OFF, rules: [] });
}
