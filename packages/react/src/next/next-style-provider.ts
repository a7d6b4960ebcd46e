'use client';

import { useStyleProvider, type TProviderOptions } from '@effcss/core';
import { createPartFlusher } from '@effcss/core/internal/server';
import { HeadManagerContext } from 'next/dist/shared/lib/head-manager-context.shared-runtime.js';
import { useServerInsertedHTML } from 'next/navigation.js';
import { createElement, useContext, useState, type ReactElement, type ReactNode } from 'react';
import { StyleProvider } from '../style-provider.ts';
import { toElements } from '../tag-elements.ts';

export interface TNextStyleProviderProps extends Omit<TProviderOptions, 'global' | 'emulate' | 'target' | 'nonce'> {
  /**
   * The request's CSP nonce, as `headers()` gives it.
   * @default the nonce that Next gives its own scripts
   */
  nonce?: string | null;
  children?: ReactNode;
}

/**
 * Styles an App Router app: a provider for each request, whose CSS streams ahead of the markup, and the page's shared
 * one in a browser. Put it in the root layout. Its props are the provider's options, and are read once.
 * @example <body><NextStyleProvider persist>{children}</NextStyleProvider></body>
 */
export function NextStyleProvider({ children, nonce, ...options }: TNextStyleProviderProps): ReactElement {
  const ofNext = useContext(HeadManagerContext).nonce;
  const [provider] = useState(() => useStyleProvider({ ...options, ...(nonce && { nonce }) }));
  // Bundlers work this out, and leave the flusher out of the browser's code.
  const [flush] = useState(() =>
    typeof window === 'undefined' ? createPartFlusher(provider, nonce || ofNext) : undefined,
  );
  // Even the first tags can land in the body: Next resumes a partly prerendered page there, with a new provider.
  useServerInsertedHTML(() => flush && toElements(flush('body')));
  return createElement(StyleProvider, { provider }, children);
}
