import { followTreeRecipe, isDev, treeRecipe, type TAnyRecipe } from '@effcss/core/internal/adapter';
import { untrack, useContext } from 'solid-js';
import { ProviderContext } from './context.ts';

/**
 * A recipe on the tree's provider, so that a response gets just the CSS that it uses.
 * For a recipe that changes, write `createMemo(() => useRecipe(props.recipe))`.
 * @example
 * const classes = useRecipe(button);
 * return <button class={classes({ size: props.size })} />;
 */
export function useRecipe<R extends TAnyRecipe>(recipe: R): R {
  const source = useContext(ProviderContext);
  // Throws here, where the mistake is, if this is not a recipe.
  if (isDev && process.env.NODE_ENV !== 'production') treeRecipe(untrack(source), recipe);
  return followTreeRecipe(source, () => recipe);
}
