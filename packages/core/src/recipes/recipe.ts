import type { TAnyConfig } from './config.ts';
import { createRecipe, type TShape } from './create-recipe.ts';
import type { TCreateRecipe } from './option-types.ts';

const ONE_ELEMENT: TShape<string> = {
  mainClass: (key) => key,
  stylesByClass: (key, { suffix, styles }) => [[key + suffix, styles]],
  resultOf: (key, pieces) => [...new Set(pieces.map(({ suffix }) => key + suffix))].join(' '),
};

/**
 * A function from variants to classes. Only the styles that its calls choose are compiled and sent.
 * @example
 * const button = recipe({ base: { border: 0 }, variants: { size: { s: { padding: 4 }, l: { padding: 12 } } } });
 * button({ size: 'l' });
 */
export const recipe: TCreateRecipe = (config) => createRecipe(config as TAnyConfig, ONE_ELEMENT) as never;
