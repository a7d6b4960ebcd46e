// The component's type is stated here, because under Node's module resolution declarations cannot import `.svelte`.
import type { IStyleProvider } from '@effcss/core';
import type { Component, Snippet } from 'svelte';
import Provider from './StyleProvider.svelte';

export interface TStyleProviderProps {
  /** The result of `createProvider()` or `useStyleProvider()`. Whoever made it also disposes of it. */
  provider: IStyleProvider;
  children?: Snippet;
}

/**
 * Gives a provider to the components inside it. A server needs one per request; in a browser it is optional.
 * @example <StyleProvider {provider}><App /></StyleProvider>
 */
export const StyleProvider: Component<TStyleProviderProps> = Provider;
