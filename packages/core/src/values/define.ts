import { pageDocument } from '../host/page-host.ts';
import { openTable, read, type TValue } from './table.ts';
import { createWatcher } from './watch-inline.ts';

/** Names come from content, so a value that is there already is this one. */
export function define(value: TValue): void {
  const table = openTable();
  const page = pageDocument();
  if (table.values.has(value.data.id)) return;
  table.values.set(value.data.id, value);
  for (const [name] of value.data.themes ?? []) if (name) table.themes.add(name);
  if (page) (table.watch ??= createWatcher(table))(page, true);
}

/**
 * `text` as an object, which tells a server when a render reads it. A recipe names itself from JSON, and that is no use.
 * It is a `String`, so it has every member that its type promises.
 */
export function textOfValue(id: string, text: string): string {
  const toString = (): string => read(id, text);
  return Object.defineProperties(Object(text), {
    toString: { value: toString },
    toJSON: { value: (): string => text },
    [Symbol.toPrimitive]: { value: toString },
  }) as string;
}
