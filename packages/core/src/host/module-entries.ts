import type { TEntry } from '../registry/entry.ts';
import { HOST } from './host.ts';
import { pageScope } from './page-host.ts';

/** Reads the styles that modules have made. Each call gives those that are new since the one before. */
export function readModuleEntries(): () => TEntry[] {
  let read = 0;
  let last: TEntry | undefined;
  return () => {
    const order = pageScope()[HOST]?.registry.order ?? [];
    // Anything but adding at the end moves the last that we saw, and then all are given again.
    const news = order.slice(order[read - 1] === last ? read : 0);
    read = order.length;
    last = order.at(-1);
    // Only a provider's own entries have notes.
    return news.filter(({ note }) => !note);
  };
}

/** The styles that modules have made so far. */
export const moduleEntries = (): TEntry[] => readModuleEntries()();
