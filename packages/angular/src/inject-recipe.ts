import { isSignal, type Signal } from '@angular/core';
import { attachRecipeRoot, followTreeRecipe, treeRecipe, type TAnyRecipe } from '@effcss/core/internal/adapter';
import { injectAttachedProvider } from './shadow-roots';

/**
 * A recipe on the tree's provider, so that a response gets just the CSS that it uses, and a shadow root is styled.
 * Given a signal, such as an input, the result follows it.
 * @example
 * protected readonly classes = injectRecipe(button);
 * // <button [class]="classes({ size: size() })"></button>
 */
export function injectRecipe<R extends TAnyRecipe>(recipe: Signal<R>): R;
export function injectRecipe<R extends TAnyRecipe>(recipe: R): R;
export function injectRecipe(recipe: TAnyRecipe | Signal<TAnyRecipe>): TAnyRecipe {
  const provider = injectAttachedProvider(attachRecipeRoot);
  return isSignal(recipe) ? followTreeRecipe(() => provider, recipe) : treeRecipe(provider, recipe);
}
