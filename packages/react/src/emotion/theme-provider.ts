'use client';

import { fail } from '@effcss/core/internal/adapter';
import { createElement, useMemo, type ReactElement, type ReactNode } from 'react';
import { ThemeContext, useTheme } from './theme-context.ts';
import type { Theme } from './types.ts';

export interface ThemeProviderProps {
  /** An object to merge over the outer theme, or a function from the outer theme to the new one. */
  theme: Partial<Theme> | ((outer: Theme) => Theme);
  children?: ReactNode;
}

function nestTheme(outer: Theme, given: ThemeProviderProps['theme']): Theme {
  const theme: unknown = typeof given === 'function' ? given(outer) : given;
  if (!theme || typeof theme !== 'object' || Array.isArray(theme)) {
    fail('ThemeProvider got no theme. Pass an object, or a function that returns one.');
  }
  return theme === given && theme !== outer ? { ...outer, ...theme } : theme;
}

/** Gives a theme object to `styled`, the `css` prop, `Global` and `useTheme`. */
export function ThemeProvider({ theme, children }: ThemeProviderProps): ReactElement {
  const outer = useTheme();
  const value = useMemo(() => nestTheme(outer, theme), [outer, theme]);
  return createElement(ThemeContext.Provider, { value }, children);
}
