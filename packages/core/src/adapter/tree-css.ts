import { cssFunctions, functionsOf } from '../css/functions.ts';
import { createScope } from '../css/scope.ts';
import type { TCssFunctions } from '../css/types.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { createRegistry } from '../registry/registry.ts';
import { pageDocument } from '../registry/shared-registry.ts';
import { warnOfNoProvider } from './warn-of-no-provider.ts';

/** `css`, `cx` and `keyframes` on the tree's provider, or else on the page. Ships none of the utilities. */
export function treeCss(provider: IStyleProvider | undefined): TCssFunctions {
  if (provider || pageDocument()) return cssFunctions(provider);
  warnOfNoProvider();
  // Not the registry of the process, which would keep every request's styles.
  return functionsOf(createScope(createRegistry()));
}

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
