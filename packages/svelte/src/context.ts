import type { IStyleProvider } from '@effcss/core';
import { acrossCopies } from '@effcss/core/internal/adapter';
import { getContext, setContext } from 'svelte';

/** Reads the tree's provider, if it was given one. A function, so that readers follow a change of the prop. */
export type TProviderSource = () => IStyleProvider | undefined;

const PROVIDER = /* @__PURE__ */ Symbol.for('effcss.svelte.provider.v1');

/** Several, because one process may serve several apps. Each answers for its own requests only. */
const fallbacks = (): Set<TProviderSource> => acrossCopies('effcss.svelte.fallbacks.v1', globalThis, () => new Set());

function fallback(): IStyleProvider | undefined {
  for (const source of fallbacks()) {
    const provider = source();
    if (provider) return provider;
  }
  return undefined;
}

export const setSource = (source: TProviderSource): void => void setContext(PROVIDER, source);

/** Serves the trees that have no `<StyleProvider>`. On a server it must tell requests apart by itself. */
export const setFallback = (source: TProviderSource): void => void fallbacks().add(source);

export const getSource = (): TProviderSource => getContext<TProviderSource | undefined>(PROVIDER) ?? fallback;
