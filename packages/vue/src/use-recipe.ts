import { createRecipeLink, followTreeRecipe, isDev, treeRecipe, type TAnyRecipe } from '@effcss/core/internal/adapter';
import { unref, type Ref } from 'vue';
import { injectLinkedSource } from './shadow-root.ts';

/**
 * A recipe on the tree's provider, so that a response gets just the CSS that it uses, and a shadow root is styled.
 * Given a ref, the result follows it.
 * @example
 * const classes = useRecipe(button);
 * // <button :class="classes({ size: 'l' })" />
 */
export function useRecipe<R extends TAnyRecipe>(recipe: R | Readonly<Ref<R>>): R {
  const current = (): R => unref(recipe as Ref<R>);
  const source = injectLinkedSource(createRecipeLink, current);
  // Throws here, where the mistake is, if this is not a recipe.
  if (isDev && process.env.NODE_ENV !== 'production') treeRecipe(source(), current());
  return followTreeRecipe(source, current);
}
