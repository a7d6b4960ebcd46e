// What every copy of the library may know of a recipe. It imports no engine, so neither do its readers.
import type { TRecipeData } from '../extracted/recipe-data.ts';
import type { IStyleProvider } from '../provider/types.ts';
import type { TAnyConfig } from './definition.ts';
import type { TAnyRecipe } from './types.ts';

export interface TInner {
  /** Its own options. An extracted recipe has them only if it is a kit's. */
  config?: TAnyConfig;
  /** Gives the same recipe on a tree's provider, or else on the page. An extracted recipe is the same everywhere. */
  onTree?(provider: IStyleProvider | undefined): object;
  /** What an extracted recipe was made of. */
  data?: TRecipeData;
  /** The text that its `config` comes from. */
  options?: string;
}

export const INNER: unique symbol = /* @__PURE__ */ Symbol.for('effcss.recipe.v2');

export const innerOf = (value: unknown): TInner | undefined => (value as { [INNER]?: TInner } | undefined)?.[INNER];

export const isRecipe = (value: unknown): value is TAnyRecipe => !!innerOf(value);

export const isExtractedRecipe = (value: unknown): boolean => !!innerOf(value)?.data;
