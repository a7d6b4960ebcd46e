'use client';

import { detachedScope, treeScope, type TScope } from '@effcss/core/internal/emotion';
import { useContext } from 'react';
import { ProviderContext } from '../context.ts';
import { CacheContext } from './cache-context.ts';
import { createEmotionScope } from './emotion-scope.ts';
import type { TCache, TEmotionCache } from './types.ts';

/** Gives the Emotion cache of the tree, in the entry that knows Emotion. */
export type TUseEmotionCache = () => TEmotionCache | null;

/** By cache, then by the scope that it is joined to. A cache that serves many requests must not keep theirs. */
const emotionScopes = /* @__PURE__ */ new WeakMap<TEmotionCache, WeakMap<object, TScope>>();

const isEmotionCache = (cache: TCache | undefined): cache is TEmotionCache => !!cache && 'registered' in cache;

export function useTssScope(fixed: TCache | undefined, useEmotionCache?: TUseEmotionCache): TScope {
  const ofTree = useContext(ProviderContext);
  const ofContext = useContext(CacheContext);
  const ambient = useEmotionCache?.();
  const given = fixed ?? ofContext;
  const provider = isEmotionCache(given) ? ofTree : (given ?? ofTree);
  const cache = isEmotionCache(given) ? given : ambient;
  if (!cache) return treeScope(provider);

  // Emotion keeps the rules when it was asked to, or when only it was told where they belong.
  // On a server it can only if something extracts them, which `compat` shows.
  const isServer = typeof document === 'undefined';
  const isOwner = isServer
    ? !!cache.compat && (cache === given || !provider)
    : cache === given || (!provider && (cache.sheet.container !== document.head || !!cache.sheet.nonce));
  const base = isOwner && isServer && !provider ? undefined : treeScope(provider);

  let scopes = emotionScopes.get(cache);
  if (!scopes) emotionScopes.set(cache, (scopes = new WeakMap()));
  const key = (isOwner ? base?.registry : base) ?? cache;
  let scope = scopes.get(key);
  if (!scope) scopes.set(key, (scope = createEmotionScope(base ?? detachedScope(), cache, isOwner)));
  return scope;
}
