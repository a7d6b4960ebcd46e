// For `@effcss/vite` with `runtime: false`: each name here replaces the one in another entry.
import { storeOf, type TAppearanceStore } from '../adapter/appearance.ts';
import { assertBinding } from '../adapter/binding-attrs.ts';
import type { TStylesBinding } from '../adapter/types.ts';
import { fixedThemingOf } from '../extracted/fixed-themes.ts';
import { refuseWithoutRuntime, useStaticProvider } from '../extracted/static-engine.ts';
import { staticResolversOf, type TStaticResolvers } from '../extracted/static-sheets.ts';
import { hostOf } from '../host/host.ts';
import type { IStyleProvider } from '../provider/types.ts';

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

/** The CSS is in files, which a shadow root links by itself. */
export const attachRoot = (): (() => void) => (): void => {};

export { attachRoot as attachCssRoot };

export const appearanceStore = (provider: IStyleProvider = useStaticProvider()): TAppearanceStore =>
  storeOf(fixedThemingOf(hostOf(provider)), provider);

export const treeScope = (): never => refuseWithoutRuntime("Emotion's or tss-react's API");

export const createScope = (): never => refuseWithoutRuntime('A cache');

export const treeCss = (): never => refuseWithoutRuntime('useCss()');

export { treeCss as followTreeCss };

export const recipe = (): never => refuseWithoutRuntime('A recipe');

export { recipe as slotRecipe, recipe as treeRecipe, recipe as followTreeRecipe };
