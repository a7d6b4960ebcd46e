import type { IStyleProvider } from '@effcss/core';
import { defaultProvider } from '@effcss/core/internal/adapter';
import { untrack, useContext } from 'solid-js';
import { ProviderContext } from './context.ts';

/** The provider of the nearest `<StyleProvider>`, or else the page's shared one. */
export const useProvider = (): IStyleProvider => untrack(useContext(ProviderContext)) ?? defaultProvider();
