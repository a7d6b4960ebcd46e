// A stylesheet's entries as they were written, for `@effcss/core/testing`. The CSSOM respells values and drops what it
// does not know. Only development builds keep this link.
import type { TEntry } from './entry.ts';

/** Registered, since a test runner may load the ES modules and the CommonJS side by side. */
const SOURCE = 'effcss.source';

type THolder = Record<symbol, { entries: readonly TEntry[] } | undefined>;

export function linkSource(holder: object, source: { entries: readonly TEntry[] }): void {
  (holder as THolder)[Symbol.for(SOURCE)] = source;
}

export const sourceOf = (holder: object): readonly TEntry[] | undefined =>
  (holder as THolder)[Symbol.for(SOURCE)]?.entries;
