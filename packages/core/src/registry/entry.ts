import { splitRules } from '../compiler/split-rules.ts';
import type { TChunk } from './chunk.ts';

/**
 * The rules of one sheet or one style. An entry never changes, so requests can share it.
 * It has `rules` or `text`, and works the other out when asked: a server's CSS is not parsed just to be known.
 */
export interface TEntry {
  /** Unique on the page; holds no white space and no `:`. A `.` makes it a part of another entry: see `parts.ts`. */
  readonly id: string;
  /** Set by a provider on its own entries: which form of the sheet this is. Holds no white space. */
  readonly note?: string;
  /** Gives it a tag of its own, so that frequent changes leave its neighbours alone. */
  readonly alone?: boolean;
  /** Puts it ahead of the first entry that passes, if there is one, and not at the end. */
  readonly precedes?: (other: TEntry) => boolean;
  /** Writes it between the entries that a mirror shows, at `index`. False if the mirror must rewrite them instead. */
  readonly insert?: (chunks: readonly TChunk[], entry: TEntry, index: number) => boolean;
  /** On the text of a minified tag, which cannot be told apart by entry: the entries that it stands for. */
  readonly holds?: readonly TEntry[];
  rules?: readonly string[];
  text?: string;
}

export const rulesOf = (entry: TEntry): readonly string[] => (entry.rules ??= splitRules(entry.text!));

export const textOf = (entry: TEntry): string => (entry.text ??= entry.rules!.join(''));

/** Imports count only at the start of a stylesheet, and a namespace would reach the entries after it. */
export const needsOwnTag = (entry: TEntry): boolean =>
  entry.alone || /^(@layer[^;{]*;)*@(import|namespace)/i.test(textOf(entry));
