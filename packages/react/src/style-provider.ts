'use client';

import type { IStyleProvider } from '@effcss/core';
import { hostOf } from '@effcss/core/internal/adapter';
import { createElement, type ReactElement, type ReactNode } from 'react';
import { ProviderContext } from './context.ts';

export interface TStyleProviderProps {
  /** The result of `createProvider()` or `useStyleProvider()`. Whoever made it also disposes of it. */
  provider: IStyleProvider;
  children?: ReactNode;
}

/**
 * Gives a provider to the components below. A server needs one per request; in a browser it is optional.
 * @example <StyleProvider provider={provider}><App /></StyleProvider>
 */
export function StyleProvider({ provider, children }: TStyleProviderProps): ReactElement {
  // Throws here, where the mistake is, if this is not a provider.
  hostOf(provider);
  return createElement(ProviderContext.Provider, { value: provider }, children);
}
