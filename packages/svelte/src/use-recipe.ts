import { followTreeRecipe, isDev, treeRecipe, type TAnyRecipe } from '@effcss/core/internal/adapter';
import { getSource } from './context.ts';

/**
 * A recipe on the tree's provider, so that a response gets just the CSS that it uses.
 * For a recipe that changes, write `$derived(useRecipe(recipe))`.
 * @example
 * const classes = useRecipe(button);
 * // <button class={classes({ size: 'l' })}></button>
 */
export function useRecipe<R extends TAnyRecipe>(recipe: R): R {
  const source = getSource();
  // Throws here, where the mistake is, if this is not a recipe.
  if (isDev && process.env.NODE_ENV !== 'production') treeRecipe(source(), recipe);
  return followTreeRecipe(source, () => recipe);
}
