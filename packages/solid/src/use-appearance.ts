import type { TScheme } from '@effcss/core';
import { appearanceStore, type TAppearance, type TAppearanceSetters } from '@effcss/core/internal/adapter';
import { createMemo, createSignal, untrack, useContext, type Accessor } from 'solid-js';
import { ProviderContext } from './context.ts';
import { effect, usesServerMarkup } from './versions.ts';

export interface TAppearanceAccessors extends TAppearanceSetters {
  /** The theme's name; `''` is the default one. */
  theme: Accessor<string>;
  /** The forced colour scheme, or `null` while the system's applies. */
  scheme: Accessor<TScheme>;
}

/**
 * The current theme and colour scheme as accessors, with setters. Only what reads one updates when it changes.
 * @example
 * const { scheme, setScheme } = useAppearance();
 * return <button onClick={() => setScheme('dark')}>{scheme()}</button>;
 */
export function useAppearance(): TAppearanceAccessors {
  const source = useContext(ProviderContext);
  const store = createMemo(() => appearanceStore(source()));
  const first = usesServerMarkup() ? undefined : untrack(store).get();

  const follow = <K extends keyof TAppearance>(part: K): [Accessor<TAppearance[K]>, () => void] => {
    // A signal for each part, so that each wakes its own readers. Empty on a server and until hydration is over.
    const [held, hold] = createSignal(first, { equals: (a, b) => a?.[part] === b?.[part], ownedWrite: true });
    return [() => (held() ?? store().getServer())[part], () => hold(untrack(store).get())];
  };
  const [theme, refreshTheme] = follow('theme');
  const [scheme, refreshScheme] = follow('scheme');
  const refresh = (): void => {
    refreshTheme();
    refreshScheme();
  };
  effect(store, ({ subscribe }) => {
    refresh();
    return subscribe(refresh);
  });

  return {
    theme,
    scheme,
    setTheme: (name) => untrack(store).setTheme(name),
    setScheme: (value) => untrack(store).setScheme(value),
  };
}
