// A variant knows only the keys of its values until a call chooses one: a page uses few of a large set.
import { isRules } from '../compiler/token.ts';
import type { TAnyConfig, TAnyProps } from './definition.ts';
import type { TPiece } from './pieces.ts';

export interface TVariant {
  name: string;
  index: number;
  keys: string[];
  /** The styles by key that it inherits, then its own. */
  sources: TAnyProps[];
  /** Those that calls have chosen, by condition and value. */
  choices: TPiece[];
  /** What an omitted prop stands for. */
  fallback: unknown;
  /** What an omitted `base` stands for. */
  plainFallback: unknown;
}

export function createVariant(configs: readonly TAnyConfig[], name: string, index: number): TVariant {
  const sources: TAnyProps[] = [];
  let keys: string[] = [];
  let fallback: unknown;
  for (const { variants, defaultVariants } of configs) {
    if (defaultVariants?.[name] !== undefined) fallback = defaultVariants[name];
    const styles = variants && Object.hasOwn(variants, name) && variants[name];
    if (styles) keys = sources.push(styles) > 1 ? [...new Set(keys.concat(Object.keys(styles)))] : Object.keys(styles);
  }
  // A boolean that declares one value still has the other.
  const isBoolean = keys.includes('true') || keys.includes('false');
  if (isBoolean) keys = [...new Set([...keys, 'true', 'false'])];
  const { base = isBoolean ? false : undefined } = isRules(fallback) ? fallback : { base: fallback };
  return { name, index, keys, sources, choices: [], fallback: fallback ?? base, plainFallback: base };
}

/** Which value is meant by a key, or by the boolean or number that it spells. -1 for anything else. */
export const indexOf = ({ keys }: Pick<TVariant, 'keys'>, given: unknown): number =>
  typeof given === 'string' || typeof given === 'number' || typeof given === 'boolean' ? keys.indexOf(`${given}`) : -1;
