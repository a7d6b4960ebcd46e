import { functionsOf } from '../css/functions.ts';
import { treeScope } from '../css/scope.ts';
import type { TCssFunctions } from '../css/types.ts';
import type { IStyleProvider } from '../provider/types.ts';

/** `css`, `cx` and `keyframes` on the tree's provider, or else on the page. Always the same object for either. */
export const treeCss = (provider: IStyleProvider | undefined): TCssFunctions => functionsOf(treeScope(provider));

/** As `treeCss`, for frameworks that set a component up once: each call reads the provider, and so follows it. */
export function followTreeCss(source: () => IStyleProvider | undefined): TCssFunctions {
  let fallback: TCssFunctions | undefined;
  const current = (provider = source()): TCssFunctions =>
    provider ? treeCss(provider) : (fallback ??= treeCss(provider));
  return {
    css: (...styles: unknown[]) => current().css(...(styles as [])),
    cx: (...classNames) => current().cx(...classNames),
    keyframes: (...styles: unknown[]) => current().keyframes(...(styles as [])),
  };
}
