// Development only: nothing here reaches a production bundle.
import type { TAnyProps } from '../recipes/definition.ts';
import { warnOfBadProps } from '../recipes/mistakes.ts';
import { spell } from '../recipes/spell.ts';
import type { TRecipeData } from './recipe-data.ts';

/** Gives the warnings that the recipe would give at run time. */
export function checkProps(data: TRecipeData, props: TAnyProps): void {
  const [, list, conditions, , , label, requiredVariants] = data;
  const variants = list.map(([name, pairs, fallback]) => {
    const listed = pairs.map(([key]) => spell(key));
    return { name, listed, fallback, values: new Set([...listed, ...pairs.map(([key]) => key)]) };
  });
  warnOfBadProps(
    { label: `Recipe "${label ?? 'anonymous'}"`, configs: [{ requiredVariants }], variants, conditions },
    props,
  );
}
