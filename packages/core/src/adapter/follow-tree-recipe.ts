import type { IStyleProvider } from '../provider/types.ts';
import type { TAnyRecipe } from '../recipes/types.ts';
import { treeRecipe } from './tree-recipe.ts';

/**
 * As `treeRecipe`, for frameworks that set a component up once: each call reads the provider and the recipe, and so
 * follows them. Members read only the recipe, since they are the same on every provider.
 */
export const followTreeRecipe = <R extends TAnyRecipe>(source: () => IStyleProvider | undefined, recipe: () => R): R =>
  new Proxy(() => {}, {
    apply: (_, __, [props]) => treeRecipe(source(), recipe())(props as never),
    get: (_, member) => Reflect.get(recipe(), member),
    has: (_, member) => member in recipe(),
  }) as unknown as R;
