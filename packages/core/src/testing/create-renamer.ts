// Generated names change with every edit of a style. A snapshot has names that count up in the order of the markup.
import { keyOfAttribute, keyOfClass } from './names.ts';
import { HASH, RECIPE_STEM, type TPage } from './read-page.ts';

export type TNameReplacer = (name: string, index: number) => string;

export interface TRenamer {
  /** CSS, or an attribute's value, with stable names. */
  text(text: string): string;
  attribute(name: string, value: string): [name: string, value: string];
}

/** A key up to the end of its hash. What follows is the name from `defineSheet`. */
const STEM = new RegExp(`^.+?${HASH}(?=-|$)`);

/** `components` are the classes of styled components to rename too. */
export function createRenamer(page: TPage, components: ReadonlySet<string>, replace?: TNameReplacer): TRenamer {
  const counts = new Map<string, Map<string, number>>();
  const indexIn = (kind: string, name: string): number => {
    const seen = counts.get(kind) ?? new Map<string, number>();
    counts.set(kind, seen);
    if (!seen.has(name)) seen.set(name, seen.size);
    return seen.get(name)!;
  };
  const stable = (kind: string, name: string): string =>
    replace?.(name, indexIn(kind, name)) ?? `${kind}-${indexIn(kind, name)}`;

  const renameKey = (key: string): string => key.replace(STEM, (stem) => stable('sheet', stem));
  /** With `min`, a token is its place in the maker, which moves when a selector is added before it. */
  const renameToken = (key: string, token: string): string =>
    token.replace(/^\d+/, (short) => `${indexIn(key, short)}`);

  const renameWord = (word: string): string => {
    if (page.styles.has(word))
      return word.startsWith('animation-') ? `animation-${indexIn('animation', word)}` : stable('emotion', word);
    if (components.has(word)) return stable('emotion', word);
    const scoped = /^(.+)_(\d+)$/.exec(word);
    if (scoped && page.keys.has(scoped[1]!.toLowerCase()))
      return `${renameKey(scoped[1]!)}_${indexIn(`${scoped[1]}_`, scoped[2]!)}`;
    const key = keyOfClass(page, word);
    if (key && RECIPE_STEM.test(key)) return stable('recipe', key) + word.slice(key.length);
    return key ? `${renameKey(key)}-${renameToken(key, word.slice(key.length + 1))}` : word;
  };

  const attribute: TRenamer['attribute'] = (name, value) => {
    const key = keyOfAttribute(page, name);
    if (!key) return [name, text(value)];
    return [`data-${renameKey(key).toLowerCase()}`, value.replace(/\S+/g, (token) => renameToken(key, token))];
  };

  const text: TRenamer['text'] = (given) =>
    given.replace(/\[(data-[-\w]+)~="([^"]*)"\]|\w[-\w]*/g, (all, name?: string, token?: string) =>
      name ? `[${attribute(name, token!).join('~="')}"]` : renameWord(all),
    );

  return { text, attribute };
}
