import type { IStyleProvider } from '@effcss/core';
import { defaultProvider } from '@effcss/core/internal/adapter';
import { injectSource } from './context.ts';

/** The provider of the nearest `<StyleProvider>`, or the app's, or else the page's shared one. */
export const useProvider = (): IStyleProvider => injectSource()() ?? defaultProvider();
