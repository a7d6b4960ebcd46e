// For a build plugin with `runtime: false`: each name here replaces the one in another entry.
import { storeOf, type TAppearanceStore } from '../adapter/appearance.ts';
import { assertBinding } from '../adapter/binding-attrs.ts';
import { followTreeRecipe as followAnyRecipe } from '../adapter/follow-tree-recipe.ts';
import { treeRecipe as treeAnyRecipe } from '../adapter/tree-recipe.ts';
import type { TStylesBinding } from '../adapter/types.ts';
import { fixedThemingOf } from '../extracted/fixed-themes.ts';
import { refuseWithoutRuntime, useStaticProvider } from '../extracted/static-engine.ts';
import { staticResolversOf, type TStaticResolvers } from '../extracted/static-sheets.ts';
import { hostOf } from '../host/host.ts';
import type { TSheet } from '../makers/types.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { innerOf } from '../recipes/inner.ts';
import type { TAnyRecipe } from '../recipes/types.ts';

export {
  createStaticProvider as createProvider,
  useStaticProvider as defaultProvider,
  useStaticProvider as useStyleProvider,
} from '../extracted/static-engine.ts';

export const classResolver = (_: unknown, maker: unknown): TStaticResolvers['classes'] =>
  staticResolversOf(maker).classes;

export const attrsResolver = (_: unknown, maker: unknown): TStaticResolvers['attrs'] => staticResolversOf(maker).attrs;

export function bindingAttrs(_: unknown, binding: TStylesBinding): Record<string, string> {
  const [maker, ...selectors] = assertBinding(binding);
  return staticResolversOf(maker).attrs(selectors);
}

/** The rules of a Server Component's extracted sheet are in a file. */
export function deliverSheet(_: unknown, sheet: TSheet): void {
  if (!sheet.tokens) refuseWithoutRuntime('A maker that was not extracted');
}

/** The CSS is in files, which a shadow root links by itself. */
export const attachRoot = (): (() => void) => (): void => {};

export { attachRoot as attachCssRoot, attachRoot as attachRecipeRoot };

export const createRecipeLink = (): undefined => undefined;

export const appearanceStore = (provider: IStyleProvider = useStaticProvider()): TAppearanceStore =>
  storeOf(fixedThemingOf(hostOf(provider)), provider);

export const treeScope = (): never => refuseWithoutRuntime("Emotion's or tss-react's API");

export const createScope = (): never => refuseWithoutRuntime('A cache');

export const treeCss = (): never => refuseWithoutRuntime('useCss()');

export { treeCss as followTreeCss };

export const recipe = (): never => refuseWithoutRuntime('A recipe that was not extracted');

export { recipe as slotRecipe };

/** A kit that has its own copy of the core can still make a run-time recipe. */
export const treeRecipe = <R extends TAnyRecipe>(provider: IStyleProvider | undefined, given: R): R =>
  innerOf(given)?.onTree ? recipe() : treeAnyRecipe(provider, given);

export const followTreeRecipe = <R extends TAnyRecipe>(source: () => IStyleProvider | undefined, given: () => R): R =>
  followAnyRecipe(source, () => treeRecipe(undefined, given()));
