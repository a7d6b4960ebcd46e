import { fail } from '../diagnostics/fail.ts';
import { stateOf, type THost } from '../host/host.ts';
import { treeHost } from '../host/page-host.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { ON_HOST } from '../recipes/create-recipe.ts';
import type { TAnyRecipe } from '../recipes/types.ts';

const createCache = (): WeakMap<object, object> => new WeakMap();

/** A recipe on the tree's provider, or else on the page. Always the same function for either. */
export function treeRecipe<R extends TAnyRecipe>(provider: IStyleProvider | undefined, recipe: R): R {
  const host = treeHost(provider);
  const bound = stateOf(host, 'recipes', createCache);
  if (!bound.has(recipe)) {
    const onHost =
      (recipe as { [ON_HOST]?: (host: THost) => R } | undefined)?.[ON_HOST] ??
      fail('This is not a recipe. Pass the result of recipe() or slotRecipe(), and check its import.');
    bound.set(recipe, onHost(host));
  }
  return bound.get(recipe) as R;
}
