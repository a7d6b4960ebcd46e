import { createProvider, type IStyleProvider } from '@effcss/core';
import { createScope, fail, internalsOf } from '@effcss/core/internal';

export interface TCacheOptions {
  /** Starts every class, and is the provider's prefix. Give the same on the server and in the browser. */
  key: string;
  /** The CSP nonce for every tag. */
  nonce?: string;
  /**
   * The element or shadow root that gets the rules.
   * @default document.head
   */
  container?: Node;
  /**
   * Puts our tags first in the container, so that other CSS wins.
   * @default false
   */
  prepend?: boolean;
  /**
   * `false` writes rules into the tags as text, for tools that copy the DOM.
   * @default true
   */
  speedy?: boolean;
}

/** A provider with a class prefix of its own. */
export interface EmotionCache extends IStyleProvider {
  readonly key: string;
}

const ADVICE: Record<string, string> = {
  stylisPlugins: 'Styles do not pass through Stylis. Prefixes are built in; for right-to-left, use logical properties.',
  insertionPoint: 'Use container or prepend to place the tags.',
};

/**
 * A provider, made from the options of `@emotion/cache`. On a server, make one per request and put it in `<head>`.
 * @example <CacheProvider value={createCache({ key: 'shop', container: shadowRoot })}>
 */
export function createCache(options: TCacheOptions): EmotionCache {
  if (!options?.key) fail("createCache() needs a key, such as { key: 'css' }.");
  const { key, nonce, container, prepend, speedy, ...others } = options;
  for (const [name, value] of Object.entries<unknown>(others)) {
    if (value != null && (value as unknown[]).length !== 0) {
      fail(`createCache() cannot honour "${name}". ${ADVICE[name] ?? 'Remove it.'}`);
    }
  }
  const provider = createProvider({
    attrs: { pre: key },
    nonce,
    target: (container as Element | null) ?? undefined,
    prepend,
    // Emotion puts tags in a shadow root too, so they keep their place among the root's others.
    insert: speedy === false ? 'text' : 'tag',
  });
  createScope(internalsOf(provider).registry, key);
  return Object.assign(provider, { key });
}
