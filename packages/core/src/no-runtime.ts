// For `@effcss/vite` with `runtime: false`: each name here replaces the one in `index.ts` or `internal.ts`.
import { storeOf, type TAppearanceStore } from './adapter/appearance.ts';
import { assertBinding } from './adapter/binding-attrs.ts';
import type { TStylesBinding } from './adapter/types.ts';
import { refuseWithoutRuntime } from './extracted/refuse.ts';
import { useStaticProvider } from './extracted/static-provider.ts';
import { staticSheetOf, type TStaticSheet } from './extracted/static-sheets.ts';
import type { IStyleProvider } from './provider/types.ts';

export {
  createStaticProvider as createProvider,
  useStaticProvider as defaultProvider,
  useStaticProvider as useStyleProvider,
} from './extracted/static-provider.ts';
export { staticMaker as extractedMaker } from './extracted/static-sheets.ts';

export const classResolver = (_: unknown, maker: unknown): TStaticSheet['classes'] => staticSheetOf(maker).classes;

export const attrsResolver = (_: unknown, maker: unknown): TStaticSheet['attrs'] => staticSheetOf(maker).attrs;

export function bindingAttrs(_: unknown, binding: TStylesBinding): Record<string, string> {
  const [maker, ...selectors] = assertBinding(binding);
  return staticSheetOf(maker).attrs(selectors);
}

/** The CSS is in files, which a shadow root links by itself. */
export const attachRoot = (): (() => void) => (): void => {};

export { attachRoot as attachCssRoot };

export const appearanceStore = (provider: IStyleProvider = useStaticProvider()): TAppearanceStore => storeOf(provider);

export const treeScope = (): never => refuseWithoutRuntime("Emotion's or tss-react's API");

export const treeCss = (): never => refuseWithoutRuntime('useCss()');

export { treeCss as followTreeCss };
