import type { TMode, TNaming } from './naming.ts';
import { tokensOf } from './tokens.ts';

/** Turns paths, lists and objects into names joined by spaces. With `full`, objects give every node on the way. */
export type TResolve = (selector: unknown, full?: boolean) => string;

/**
 * An element gets a class for each token, or one word of the sheet's attribute. `onNew` hears the tokens of each
 * selector that is not remembered.
 */
export function createResolve(
  { key, short }: TNaming,
  mode: TMode,
  onNew?: (tokens: readonly string[]) => void,
): TResolve {
  const prefix = mode === 'c' ? `${key}-` : '';
  // The same string each time, which a framework compares and escapes faster than a new one.
  const known = new WeakMap<object, string>();
  return (selector, full) => {
    const tokens = tokensOf(selector, full);
    let names = known.get(tokens);
    if (names === undefined) {
      onNew?.(tokens);
      known.set(tokens, (names = tokens.map((token) => prefix + (short?.get(token) ?? token)).join(' ')));
    }
    return names;
  };
}
