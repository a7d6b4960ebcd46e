import { fail } from '../diagnostics/fail.ts';

/** `'a'` for data attributes, `'c'` for classes. */
export type TMode = 'a' | 'c';

/** All that decides a sheet's names. */
export interface TNaming {
  key: string;
  /** With `min`: the short token for each long one that the maker selected. */
  short?: ReadonlyMap<string, string>;
}

export const createNaming = (key: string, tokens?: readonly string[]): TNaming => ({
  key,
  short: tokens && new Map(tokens.map((token, index) => [token, `${index}`])),
});

export const attributeOf = (key: string, mode: TMode): string => (mode === 'c' ? 'class' : `data-${key.toLowerCase()}`);

export const assertKey = (key: string, what: string): string =>
  /^[a-z][-\w]*$/i.test(key) ? key : fail(`"${key}" cannot be a ${what}. Use a letter, then letters, digits, - or _.`);
