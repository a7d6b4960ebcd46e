import type { IStyleProvider } from '@effcss/core';
import { getContext, setContext } from 'svelte';

/** Reads the tree's provider, if it was given one. A function, so that readers follow a change of the prop. */
export type TProviderSource = () => IStyleProvider | undefined;

const PROVIDER = /* @__PURE__ */ Symbol('effcss');
let fallback: TProviderSource = () => undefined;

export const setSource = (source: TProviderSource): void => void setContext(PROVIDER, source);

/** Serves the trees that have no `<StyleProvider>`. On a server it must tell requests apart by itself. */
export const setFallback = (source: TProviderSource): void => void (fallback = source);

export const getSource = (): TProviderSource => getContext<TProviderSource | undefined>(PROVIDER) ?? fallback;
