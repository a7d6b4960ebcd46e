'use client';

import { appearanceStore, type TAppearance, type TAppearanceSetters } from '@effcss/core/internal/adapter';
import { useContext, useMemo, useSyncExternalStore } from 'react';
import { ProviderContext } from './context.ts';

export interface TAppearanceState extends TAppearance, TAppearanceSetters {}

/**
 * The current theme and colour scheme, with setters. Only the components that call this render again on a change.
 * @example
 * const { scheme, setScheme } = useAppearance();
 * return <button onClick={() => setScheme(scheme === 'dark' ? 'light' : 'dark')} />;
 */
export function useAppearance(): TAppearanceState {
  const { get, getServer, subscribe, setTheme, setScheme } = appearanceStore(useContext(ProviderContext));
  const { theme, scheme } = useSyncExternalStore(subscribe, get, getServer);
  return useMemo(() => ({ theme, scheme, setTheme, setScheme }), [theme, scheme, setTheme, setScheme]);
}
