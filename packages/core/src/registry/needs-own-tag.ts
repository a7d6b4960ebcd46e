import { isPreamble } from '../compiler/hoist.ts';
import { rulesOf, type TEntry } from './entry.ts';

/** Imports count only at the start of a stylesheet, and a namespace would reach the entries after it. */
export const needsOwnTag = (entry: TEntry): boolean => entry.alone || rulesOf(entry).some(isPreamble);
