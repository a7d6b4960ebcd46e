'use client';

import { createContext, useContext, type Context } from 'react';
import type { Theme } from './types.ts';

export const ThemeContext: Context<Theme> = /* @__PURE__ */ createContext<Theme>({});

/** The theme of the nearest `<ThemeProvider>`, or an empty one. */
export const useTheme = (): Theme => useContext(ThemeContext);
