// Development only: nothing here reaches a production bundle.
import type { TAnyProps } from '../recipes/definition.ts';
import { extractedStems } from '../recipes/extracted-stems.ts';
import { warnOfBadProps } from '../recipes/mistakes.ts';
import { spell } from '../recipes/spell.ts';
import { noteUse } from '../recipes/unreached-roots.ts';
import type { TRecipeData } from './recipe-data.ts';

/** Gives the warnings that the recipe would give at run time, and one for styles that do not reach their element. */
export function checkProps(data: TRecipeData, props: TAnyProps): void {
  const [key, list, conditions, , , recipeName, requiredVariants] = data;
  const label = `Recipe "${recipeName ?? 'anonymous'}"`;
  const variants = list.map(([name, pairs, fallback]) => {
    const keys = pairs.map(([each]) => each);
    const listed = keys.map(spell);
    return { name, listed, fallback, values: new Set([...listed, ...keys]) };
  });
  warnOfBadProps({ label, configs: [{ requiredVariants }], variants, conditions }, props);
  noteUse(key, label);
  extractedStems().add(key.split('-')[0]!);
}
