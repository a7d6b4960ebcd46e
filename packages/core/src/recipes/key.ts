// A recipe's name, from which its classes and entries take theirs.
import { hash } from '../compiler/hash.ts';
import { isToken } from '../compiler/token.ts';
import { lineOf, type TDefinition } from './definition.ts';

/** JSON would drop a key that is `undefined`, which still has a place in the order. */
const toContent = (_: string, value: unknown = '\0'): unknown => (isToken(value) ? `${value}` : value);

/** From content alone, and from no provider's settings: a recipe that is called directly knows no provider. */
export function keyOf({ configs, label }: TDefinition): string {
  const config = configs.at(-1)!;
  // A cycle can only have closed since the recipe was defined.
  const key = `r${hash(JSON.stringify(lineOf(config, label), toContent))}`;
  return config.name ? `${key}-${config.name.toLowerCase().replace(/[^a-z\d]+/g, '-')}` : key;
}
