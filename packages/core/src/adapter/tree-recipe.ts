import { isDev } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { hostOf } from '../host/host.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { innerOf } from '../recipes/inner.ts';
import type { TAnyRecipe } from '../recipes/types.ts';
import { noteTarget } from '../recipes/unreached-roots.ts';

function checkTreeRecipe(provider: IStyleProvider | undefined, recipe: unknown): void {
  const { data } =
    innerOf(recipe) ?? fail('This is not a recipe. Pass the result of recipe() or slotRecipe(), and check its import.');
  if (data && provider) noteTarget(hostOf(provider).options.target);
}

/** A recipe on the tree's provider, or else on the page. Always the same function for either. */
export function treeRecipe<R extends TAnyRecipe>(provider: IStyleProvider | undefined, recipe: R): R {
  if (isDev && process.env.NODE_ENV !== 'production') checkTreeRecipe(provider, recipe);
  return (innerOf(recipe)!.onTree?.(provider) ?? recipe) as R;
}
