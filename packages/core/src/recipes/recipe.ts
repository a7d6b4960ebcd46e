import { createRecipe, type TShape } from './create-recipe.ts';
import { define, type TAnyConfig } from './definition.ts';
import type { TCondition, TContract, TNeeded, TRecipeOptions } from './option-types.ts';
import { rulesFor } from './pieces.ts';
import type { TRecipe } from './types.ts';

export const ONE_ELEMENT: TShape<string> = {
  rulesOf: (key, piece) => rulesFor(key, piece, piece.styles),
  resultOf: (key, pieces) => pieces.map(({ suffix }) => key + suffix).join(' '),
};

/**
 * A function from variants to classes. Only the styles that its calls choose are compiled and sent.
 * @example
 * const button = recipe({ base: { border: 0 }, variants: { size: { s: { padding: 4 }, l: { padding: 12 } } } });
 * button({ size: 'l' });
 */
export function recipe<const Given>(
  options: TRecipeOptions<Given>,
): TRecipe<TContract<Given>, TCondition<Given>, TNeeded<Given>> {
  return createRecipe(define(options as TAnyConfig), ONE_ELEMENT) as never;
}
