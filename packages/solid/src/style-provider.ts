import type { IStyleProvider } from '@effcss/core';
import { hostOf } from '@effcss/core/internal/adapter';
import { createComponent, createMemo, untrack, type ParentComponent } from 'solid-js';
import { contextProvider } from './versions.ts';

export interface TStyleProviderProps {
  /** The result of `createProvider()` or `useStyleProvider()`. Whoever made it also disposes of it. */
  provider: IStyleProvider;
}

/**
 * Gives a provider to the components below. A server needs one per request; in a browser it is optional.
 * @example <StyleProvider provider={provider}><App /></StyleProvider>
 */
export const StyleProvider: ParentComponent<TStyleProviderProps> = (props) => {
  // Props are getters: without the memo, `provider={createProvider()}` would make one for each reader.
  const source = createMemo(() => props.provider);
  // Throws here, where the mistake is, if this is not a provider.
  hostOf(untrack(source));
  return createComponent(contextProvider(), {
    value: source,
    get children() {
      return props.children;
    },
  });
};
