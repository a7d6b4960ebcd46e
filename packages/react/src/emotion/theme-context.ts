'use client';

import { useContext, type Context } from 'react';
import { sharedContext } from '../shared-context.ts';
import type { Theme } from './types.ts';

/** The context behind `useTheme`, for `contextType` and for a `Provider` that sets a theme with no merging. */
export const ThemeContext: Context<Theme> = /* @__PURE__ */ sharedContext<Theme>('effcss.react.theme.v1', {});

/** The theme of the nearest `<ThemeProvider>`, or an empty one. */
export const useTheme = (): Theme => useContext(ThemeContext);
