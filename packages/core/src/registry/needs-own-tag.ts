import { textOf, type TEntry } from './entry.ts';

/** Imports count only at the start of a stylesheet, and a namespace would reach the entries after it. */
export const needsOwnTag = (entry: TEntry): boolean =>
  entry.alone || /^(@layer[^;{]*;)*@(import|namespace)/i.test(textOf(entry));
