import type { IStyleProvider } from '@effcss/core';
import { getContext, setContext } from 'svelte';

/** Reads the tree's provider, if it was given one. A function, so that readers follow a change of the prop. */
export type TProviderSource = () => IStyleProvider | undefined;

const PROVIDER = /* @__PURE__ */ Symbol('effcss');
const none: TProviderSource = () => undefined;

export const setSource = (source: TProviderSource): void => void setContext(PROVIDER, source);

export const getSource = (): TProviderSource => getContext<TProviderSource | undefined>(PROVIDER) ?? none;
