// Development only: nothing here reaches a production bundle.
import type { TAnyProps } from '../recipes/definition.ts';
import { extractedStems } from '../recipes/extracted-stems.ts';
import { warnOfBadProps } from '../recipes/mistakes.ts';
import { noteUse } from '../recipes/unreached-roots.ts';
import type { TRecipeData } from './recipe-data.ts';

/** Gives the warnings that the recipe would give at run time, and one for styles that do not reach their element. */
export function checkProps(data: TRecipeData, props: TAnyProps): void {
  const [key, list, conditions, , , recipeName, requiredVariants] = data;
  const label = `Recipe "${recipeName ?? 'anonymous'}"`;
  const variants = list.map(([name, pairs, fallback]) => ({ name, keys: pairs.map(([each]) => each), fallback }));
  warnOfBadProps({ label, configs: [{ requiredVariants }], variants, conditions }, props);
  noteUse(key, label);
  extractedStems().add(key.split('-')[0]!);
}
