import { fail } from '../diagnostics/fail.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { innerOf } from '../recipes/inner.ts';
import type { TAnyRecipe } from '../recipes/types.ts';

/** A recipe on the tree's provider, or else on the page. Always the same function for either. */
export function treeRecipe<R extends TAnyRecipe>(provider: IStyleProvider | undefined, recipe: R): R {
  const inner =
    innerOf(recipe) ?? fail('This is not a recipe. Pass the result of recipe() or slotRecipe(), and check its import.');
  return (inner.onTree?.(provider) ?? recipe) as R;
}
