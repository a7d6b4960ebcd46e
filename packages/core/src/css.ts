// The API of `@emotion/css`. These functions are for modules: on a server their styles last as long as the process.
import { mergeClasses } from './css/class-names.ts';
import { cacheOf } from './css/create-emotion.ts';
import { functionsOf, injectGlobalInto } from './css/functions.ts';
import { hydrateScope } from './css/hydrate.ts';
import { DEFAULT_KEY, sharedScope } from './css/scope.ts';
import type { EmotionCache, TCssFunctions, TStyleTag } from './css/types.ts';
import { serialize } from './css/write.ts';
import { pageHost } from './host/page-host.ts';

export type { Options } from './css/cache-options.ts';
export { createEmotion, type Emotion } from './css/create-emotion.ts';
export type {
  EmotionCache,
  ArrayClassNamesArg,
  ArrayCSSInterpolation,
  ClassNamesArg,
  ComponentSelector,
  CSSInterpolation,
  CSSObject,
} from './css/types.ts';

/**
 * Adds a style to the page and returns its class. For values that differ by request, use an adapter's `useCss`.
 * @example const title = css({ fontSize: 20, '&:hover': { color: 'teal' } });
 */
export const css: TStyleTag<string> = (...args: unknown[]) => sharedScope().use(serialize(args, sharedScope().find));

/**
 * Joins classes. Those made by `css` merge into one, in which the later wins.
 * @example cx(title, { [muted]: isMuted }, 'plain');
 */
export const cx: TCssFunctions['cx'] = (...args) => mergeClasses(sharedScope(), args);

/**
 * Adds an animation to the page and returns its name.
 * @example const fade = keyframes({ from: { opacity: 0 } });
 */
export const keyframes: TStyleTag<string> = (...args: unknown[]) =>
  functionsOf(sharedScope()).keyframes(...(args as string[]));

/**
 * Adds rules to the page as they are, for good.
 * @example injectGlobal({ body: { margin: 0 } });
 */
export const injectGlobal: TStyleTag<void> = (...args: unknown[]) => injectGlobalInto(sharedScope(), args);

/** Stands for the styles of these functions, in `createEmotionServer` and React's `CacheProvider`. */
export const cache: EmotionCache = /* @__PURE__ */ cacheOf(DEFAULT_KEY, pageHost);

/** Takes over a server's tag that has no `data-emotion`, given the `ids` of `extractCritical`. */
export const hydrate = (ids: readonly string[]): void => hydrateScope(sharedScope(), ids);
