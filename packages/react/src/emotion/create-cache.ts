import { createProvider, type IStyleProvider } from '@effcss/core';
import { hostOf } from '@effcss/core/internal/adapter';
import { applyCacheOptions, createScope, inheritTags, type Options } from '@effcss/core/internal/emotion';

/** A provider with a class prefix of its own. */
export interface EmotionCache extends IStyleProvider {
  readonly key: string;
  readonly nonce?: string;
}

/**
 * A provider, made from the options of `@emotion/cache`. On a server, make one per request and put it in `<head>`.
 * @example <CacheProvider value={createCache({ key: 'shop', container: shadowRoot })}>
 */
export function createCache(options: Options): EmotionCache {
  const pageOptions = applyCacheOptions(options, 'createCache');
  const { key, nonce } = options;
  const provider = createProvider({ ...pageOptions, attrs: { pre: key } });
  const { registry } = createScope(hostOf(provider), key);
  if (!pageOptions.target) inheritTags(registry, key);
  return Object.assign(provider, { key, nonce });
}
