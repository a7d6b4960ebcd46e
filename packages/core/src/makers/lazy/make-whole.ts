// What is switched, replaced or adopted as one must be one entry. It may be a sheet that only the server has used, so
// this works without its maker.
import type { THost } from '../../host/host.ts';
import { textOf, type TEntry } from '../../registry/entry.ts';
import { notify, placeEntry, putEntry, type TRegistry } from '../../registry/registry.ts';
import { unminify } from '../../registry/unminify.ts';
import { entryOf } from '../bind-sheet.ts';
import { tableOf } from '../sheet-table.ts';

/** Ends the note of a sheet whose rules are in its parts. */
export const LAZY = 'l';
/** Takes its place once the parts have been joined with no maker at hand. The next use writes the whole sheet. */
const JOINED = 'j';
/** The note of a part with no rules. */
export const EMPTY = '-';

export const isLazy = (entry: TEntry | undefined): boolean => !!entry?.note?.endsWith(LAZY);

export function partsOf({ order }: TRegistry, key: string): TEntry[] {
  const prefix = `${key}.`;
  return order.filter(({ id }) => id.startsWith(prefix));
}

/**
 * Empties the parts of `key` but the one to `keep`, and tells nobody. True if any had rules.
 * They are not removed, since a stream can take nothing back.
 */
export function emptyParts(registry: TRegistry, key: string, keep?: string): boolean {
  const parts = partsOf(registry, key).filter(({ id, note }) => id !== keep && note !== EMPTY);
  for (const { id } of parts) placeEntry(registry, { id, note: EMPTY, rules: [] });
  return parts.length > 0;
}

/** Ends the laziness of the sheet `key` on a host, if it is lazy there. */
export function makeWhole(host: THost, key: string): void {
  const { registry } = host;
  if (!isLazy(registry.entries.get(key))) return;
  for (const id of [key, partsOf(registry, key)[0]?.id]) if (id) unminify(registry, id);
  const head = registry.entries.get(key)!;
  const slot = tableOf(host).slots.get(key);
  putEntry(
    registry,
    slot?.modes
      ? entryOf(slot.binding, slot.modes)
      : {
          id: key,
          note: head.note!.replace(LAZY, JOINED),
          text: [head, ...partsOf(registry, key)].map(textOf).join(''),
        },
  );
  if (emptyParts(registry, key)) notify(registry);
}
