import { attachCssRoot, followTreeRecipe, treeRecipe, type TAnyRecipe } from '@effcss/core/internal/adapter';
import { unref, type Ref } from 'vue';
import { injectAttachedSource } from './shadow-root.ts';

/**
 * A recipe on the tree's provider, so that a response gets just the CSS that it uses, and a shadow root is styled.
 * Given a ref, the result follows it.
 * @example
 * const classes = useRecipe(button);
 * // <button :class="classes({ size: 'l' })" />
 */
export function useRecipe<R extends TAnyRecipe>(recipe: R | Readonly<Ref<R>>): R {
  const source = injectAttachedSource(attachCssRoot);
  const current = (): R => unref(recipe as Ref<R>);
  // Throws here, where the mistake is, if this is not a recipe.
  treeRecipe(source(), current());
  return followTreeRecipe(source, current);
}
