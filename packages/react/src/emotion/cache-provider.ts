'use client';

import type { IStyleProvider } from '@effcss/core';
import { fail } from '@effcss/core/internal/adapter';
import type { EmotionCache } from '@effcss/core/internal/emotion';
import type { ReactElement, ReactNode } from 'react';
import { StyleProvider } from '../style-provider.ts';

/** `<StyleProvider>` under Emotion's name. `value` is the result of `createCache()`, an instance's `cache`, or any provider. */
export function CacheProvider({
  value,
  children,
}: {
  value: IStyleProvider | EmotionCache;
  children?: ReactNode;
}): ReactElement {
  if (value && 'registered' in value) {
    fail("CacheProvider got one of Emotion's own caches. Import createCache from '@effcss/react'.");
  }
  return StyleProvider({ provider: value as IStyleProvider, children });
}
