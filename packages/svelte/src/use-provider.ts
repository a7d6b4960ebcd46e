import type { IStyleProvider } from '@effcss/core';
import { defaultProvider } from '@effcss/core/internal/adapter';
import { getSource } from './context.ts';

/** The provider of the nearest `<StyleProvider>`, or else the page's shared one. */
export const useProvider = (): IStyleProvider => getSource()() ?? defaultProvider();
