// For a browser's bundle under a build plugin: each name here replaces the one in another entry. Not public API.
//
// Some code is needed only where two parts meet: a hook and a run-time recipe, or extracted tokens and a provider.
// By default the first of each brings it, so that the engine is no larger for it. Here the second does, so that an app
// whose styles were all extracted ships none of it.
import * as appearance from '../adapter/appearance.ts';
import * as roots from '../adapter/recipe-roots.ts';
import { supportTokens } from '../extracted/token-support.ts';
import * as providers from '../provider/create-provider.ts';
import * as recipes from '../recipes/recipe.ts';
import * as slotRecipes from '../recipes/slot-recipe.ts';

export { noteTokens as declareTokens } from '../theme/built-tokens.ts';

const after = <Work extends (...args: never[]) => unknown>(prepare: () => void, work: Work): Work =>
  ((...args) => {
    prepare();
    return work(...args);
  }) as Work;

export const createProvider: typeof providers.createProvider = /* @__PURE__ */ after(
  supportTokens,
  providers.createProvider,
);
export const useStyleProvider: typeof providers.useStyleProvider = /* @__PURE__ */ after(
  supportTokens,
  providers.useStyleProvider,
);
export const defaultProvider: typeof providers.defaultProvider = /* @__PURE__ */ after(
  supportTokens,
  providers.defaultProvider,
);
export const appearanceStore: typeof appearance.appearanceStore = /* @__PURE__ */ after(
  supportTokens,
  appearance.appearanceStore,
);

/** Both are there once the app has a run-time recipe. */
let createLink: typeof roots.createRecipeLink | undefined;
let attach: typeof roots.attachRecipeRoot | undefined;
const waiting = /* @__PURE__ */ new Set<() => void>();

function supportRoots(): void {
  createLink = roots.createRecipeLink;
  attach = roots.attachRecipeRoot;
  for (const start of waiting) start();
  waiting.clear();
}

export const recipe: typeof recipes.recipe = /* @__PURE__ */ after(supportRoots, recipes.recipe);
export const slotRecipe: typeof slotRecipes.slotRecipe = /* @__PURE__ */ after(supportRoots, slotRecipes.slotRecipe);

export const createRecipeLink: typeof roots.createRecipeLink = () => createLink?.();

export const attachRecipeRoot: typeof roots.attachRecipeRoot = (provider, root) => {
  if (attach) return attach(provider, root);
  let detach: (() => void) | undefined;
  const start = (): void => void (detach = attach!(provider, root));
  waiting.add(start);
  return () => {
    waiting.delete(start);
    detach?.();
  };
};
