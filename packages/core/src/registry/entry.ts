import { splitRules } from '../compiler/split-rules.ts';

/**
 * The rules of one sheet or one style. An entry never changes, so requests can share it.
 * It has `rules` or `text`, and works the other out when asked: a server's CSS is not parsed just to be known.
 */
export interface TEntry {
  /** Unique on the page; holds no white space and no `:`. */
  readonly id: string;
  /** Set by a provider on its own entries: which form of the sheet this is. Holds no white space. */
  readonly note?: string;
  /** Gives it a tag of its own, so that frequent changes leave its neighbours alone. */
  readonly alone?: boolean;
  /** True when it was read from a server's tag. */
  readonly fromServer?: boolean;
  rules?: readonly string[];
  text?: string;
}

export const rulesOf = (entry: TEntry): readonly string[] => (entry.rules ??= splitRules(entry.text!));

export const textOf = (entry: TEntry): string => (entry.text ??= entry.rules!.join(''));
