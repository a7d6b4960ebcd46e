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

/** What an element gets for a token: a class, or one word of the sheet's attribute. */
export function nameOf({ key, short }: TNaming, mode: TMode, token: string): string {
  const word = short?.get(token) ?? token;
  return mode === 'c' ? `${key}-${word}` : word;
}

export const attributeOf = (key: string, mode: TMode): string => (mode === 'c' ? 'class' : `data-${key.toLowerCase()}`);
