'use client';

import type { IStyleProvider } from '@effcss/core';
import { defaultProvider } from '@effcss/core/internal/adapter';
import { useContext } from 'react';
import { ProviderContext } from './context.ts';

/** The provider of the nearest `<StyleProvider>`, or else the page's shared one. */
export const useProvider = (): IStyleProvider => useContext(ProviderContext) ?? defaultProvider();
