import { createHost, HOST, type THost } from '../host/host.ts';
import { pageDocument } from '../host/page-host.ts';
import { connect } from '../registry/connect.ts';
import { ENTRIES_ATTRIBUTE, OWNER_ATTRIBUTE } from '../registry/format.ts';
import { notify, setEntries } from '../registry/registry.ts';
import { applyCacheOptions, type Options } from './cache-options.ts';
import { takeStyles } from './class-names.ts';
import { functionsOf, injectGlobalInto } from './functions.ts';
import { hydrateScope } from './hydrate.ts';
import { createScope } from './scope.ts';
import type { EmotionCache, SerializedStyles, TCssFunctions, TStyleTag } from './types.ts';

/** The functions of `@effcss/core/css`, with styles and tags of their own. */
export interface Emotion extends TCssFunctions {
  /** Adds rules to the page as they are, until `flush`. */
  injectGlobal: TStyleTag<void>;
  /** For `createEmotionServer` and React's `CacheProvider`. */
  cache: EmotionCache;
  /** Takes over a server's tag that has no `data-emotion`, given the `ids` of `extractCritical`. */
  hydrate: (ids: readonly string[]) => void;
  /** Removes every rule of this instance. */
  flush: () => void;
  /** `cx`, for one string of classes. */
  merge: (classNames: string) => string;
  /** Adds the text of each style in `classNames` to `styles`, and gives the other classes. */
  getRegisteredStyles: (styles: string[], classNames: string) => string;
  sheet: {
    readonly key: string;
    readonly nonce?: string;
    readonly container?: Node;
    /** The tags that hold the rules now. */
    readonly tags: HTMLStyleElement[];
    /** Sets the `speedy` option. Call it before the first style. */
    speedy(isOn: boolean): void;
    flush(): void;
  };
}

/** A cache leads to its host as a provider does, and brings none of a provider's code. */
export const cacheOf = (key: string, host: () => THost, nonce?: string): EmotionCache =>
  Object.defineProperty({ key, nonce }, HOST, { get: host });

/**
 * An instance with its own key, nonce and container.
 * @example const { css, cx } = createEmotion({ key: 'widget', container: shadowRoot });
 */
export function createEmotion(options: Options): Emotion {
  const pageOptions = applyCacheOptions(options, 'createEmotion');
  const { key, nonce, container = pageDocument()?.head } = options;
  const host = createHost({ ...pageOptions, attrs: { pre: key } });
  const { registry } = host;
  const target = pageOptions.target ?? pageDocument();
  if (target) connect(registry, target, { ...pageOptions, owner: key }, true);
  const scope = createScope(host, key);
  const functions = functionsOf(scope);
  const tags = (): HTMLStyleElement[] => registry.home?.chunks.flatMap(({ tag }) => tag ?? []) ?? [];
  // The page's provider takes its prefix from the first server tag that it sees, which must not be one of these.
  for (const tag of tags()) for (const name of [OWNER_ATTRIBUTE, ENTRIES_ATTRIBUTE]) tag.removeAttribute(name);

  const flush = (): void => {
    scope.styles.clear();
    setEntries(
      registry,
      registry.order.filter(({ note }) => note === 'anchor'),
    );
    notify(registry);
  };

  return {
    ...functions,
    injectGlobal: (...args: unknown[]) => injectGlobalInto(scope, args),
    cache: cacheOf(key, () => host, nonce),
    hydrate: (ids) => hydrateScope(scope, ids),
    flush,
    merge: functions.cx,
    getRegisteredStyles(styles, classNames) {
      const found: SerializedStyles[] = [];
      const others = takeStyles(scope, classNames, found);
      for (const style of found) styles.push(`${style.styles};`);
      return others;
    },
    sheet: {
      key,
      nonce,
      container,
      get tags() {
        return tags();
      },
      speedy(isOn) {
        if (registry.home) registry.home.options.insert = isOn ? 'tag' : 'text';
      },
      flush,
    },
  };
}
