import type { TEntry } from '../registry/entry.ts';
import { getEntry, putEntry, type TRegistry } from '../registry/registry.ts';
import { unminify } from '../registry/unminify.ts';

/** A registry whose entries can be switched off. An empty entry keeps the place of each that is. */
export interface TSwitchboard {
  /** The entry `id`, on or off. */
  get(id: string): TEntry | undefined;
  /** Registers an entry, or keeps it for later while its id is off. */
  put(entry: TEntry): void;
  isOn(id: string): boolean;
  set(id: string, on: boolean): void;
  clear(): void;
}

const OFF = 'off';
/** A sheet that is on but whose rules we do not have yet. */
const WAITING = 'on';

export function createSwitchboard(registry: TRegistry): TSwitchboard {
  const parked = new Map<string, TEntry>();
  const isOff = (id: string): boolean => getEntry(registry, id)?.note === OFF;

  return {
    get: (id) => (isOff(id) && parked.get(id)) || registry.entries.get(id),
    put(entry) {
      unminify(registry, entry.id);
      if (registry.entries.get(entry.id)?.note === OFF) parked.set(entry.id, entry);
      else putEntry(registry, entry);
    },
    isOn: (id) => !isOff(id) && registry.entries.has(id),
    set(id, on) {
      if (isOff(id) !== on) return;
      unminify(registry, id);
      const entry = on ? parked.get(id) : registry.entries.get(id);
      if (on) parked.delete(id);
      else if (entry) parked.set(id, entry);
      putEntry(registry, (on && entry) || { id, note: on ? WAITING : OFF, rules: [] });
    },
    clear: () => parked.clear(),
  };
}
