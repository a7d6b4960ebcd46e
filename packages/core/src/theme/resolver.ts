import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { createResolver } from '../resolver/create-resolver.ts';
import { attributeOf, createNaming, type TMode } from '../resolver/naming.ts';
import { createResolve, type TResolve } from '../resolver/resolve.ts';
import type { TResolver } from '../resolver/types.ts';
import { themeKey } from './attributes.ts';
import { tokenSupport } from './built-tokens.ts';
import { namesOf, type TTheming } from './theming.ts';

/** Warns and does not throw: the names start to work when the theme is added. */
const warnIfUnknown =
  (resolve: TResolve, theming: TTheming): TResolve =>
  (selector, full) => {
    const names = resolve(selector, full);
    const known = namesOf(theming);
    const allowed = [resolve('.'), ...known.map((name) => resolve(`theme:${name}`))];
    if (names && !names.split(' ').every((name) => allowed.includes(name))) {
      warnOnce(`There is no theme for ${JSON.stringify(selector)}. Add it, or use one of ${JSON.stringify(known)}.`);
    }
    return names;
  };

/** The theme sheet's resolver, which gives a subtree a named theme. */
export function createThemeResolver(pre: string, mode: TMode, theming: TTheming): TResolver {
  const key = themeKey(pre);
  let resolve = createResolve(createNaming(key), mode);
  if (isDev && process.env.NODE_ENV !== 'production') resolve = warnIfUnknown(resolve, theming);
  return createResolver(resolve, attributeOf(key, mode), (attributes) =>
    tokenSupport()?.addAliases(theming, attributes),
  );
}
