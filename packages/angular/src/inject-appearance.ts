import { computed, DestroyRef, inject, signal, untracked, type Signal } from '@angular/core';
import type { TScheme } from '@effcss/core';
import { appearanceStore, type TAppearanceSetters } from '@effcss/core/internal/adapter';
import { injectTreeProvider } from './tree-provider';

export interface TAppearanceSignals extends TAppearanceSetters {
  /** The theme's name; `''` is the default one. */
  theme: Signal<string>;
  /** The forced colour scheme, or `null` while the system's applies. */
  scheme: Signal<TScheme>;
}

/**
 * The current theme and colour scheme as signals, with setters. Only the views that read one are refreshed.
 * @example
 * protected readonly appearance = injectAppearance();
 * // <button (click)="appearance.setScheme('dark')">{{ appearance.scheme() }}</button>
 */
export function injectAppearance(): TAppearanceSignals {
  const { get, subscribe, setTheme, setScheme } = appearanceStore(injectTreeProvider());
  // Hydration sets every binding again, so it can start from a choice that the server did not know.
  const current = signal(get());
  inject(DestroyRef).onDestroy(subscribe(() => untracked(() => current.set(get()))));
  return { theme: computed(() => current().theme), scheme: computed(() => current().scheme), setTheme, setScheme };
}
