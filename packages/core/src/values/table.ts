// Every shared value of a page or a process, whichever copy of the library defined it.
import type { THost } from '../host/host.ts';
import { SHARED_VALUES, type TSharedValues } from '../host/shared-values.ts';
import type { TEntry } from '../registry/entry.ts';
import type { TThemeValues } from '../theme/types.ts';
import { bringAll, bringMentioned, complete, follow } from './place.ts';

/** A value as plain data, which can cross from a Server Component to the client. */
export interface TValueData {
  /** Its entry's id, and the start of each of its names. */
  id: string;
  rules?: readonly string[];
  /** For tokens: the start of their variables' names. */
  key?: string;
  /** For tokens: their values under `''`, then each theme's. */
  themes?: [name: string, values: TThemeValues][];
}

export interface TValue {
  data: TValueData;
  /** The ids that it mentions. */
  needs: readonly string[];
  entryFor(host: THost): TEntry;
}

export interface TTable extends TSharedValues {
  readonly values: Map<string, TValue>;
  /** When each id was last read. */
  readonly reads: Map<string, number>;
  isCompiling?: boolean;
  /** In a browser: looks for values in the inline styles of a document or shadow root. */
  watch?: (root: Node, hasNewValues?: boolean) => void;
}

function createTable(): TTable {
  const table: TTable = {
    clock: 0,
    themes: new Set(),
    values: new Map(),
    reads: new Map(),
    bring: (host, entry) => bringMentioned(table, host, entry),
    complete: (host) => complete(table, host),
    follow: (theming, isNewCss) => follow(table, theming, isNewCss),
    unread(work) {
      const { isCompiling } = table;
      table.isCompiling = true;
      try {
        return work();
      } finally {
        table.isCompiling = isCompiling;
      }
    },
  };
  return table;
}

export const openTable = (): TTable => ((globalThis as { [SHARED_VALUES]?: TTable })[SHARED_VALUES] ??= createTable());

export const useValues = (host: THost, ids: readonly string[]): void => bringAll(openTable(), host, ids);

/** Notes that the value `id` was read, perhaps for an inline style, and gives `text` back. */
export function read(id: string, text: string): string {
  const table = openTable();
  if (!table.isCompiling) table.reads.set(id, ++table.clock);
  return text;
}
