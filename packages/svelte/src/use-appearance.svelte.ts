import {
  appearanceStore,
  isServerRendered,
  type TAppearance,
  type TAppearanceSetters,
} from '@effcss/core/internal/adapter';
import { untrack } from 'svelte';
import { writable, type Writable } from 'svelte/store';
import { getSource } from './context.ts';

export interface TAppearanceWritable
  extends Writable<{ -readonly [K in keyof TAppearance]: TAppearance[K] }>, TAppearanceSetters {}

/** Svelte does not say when it hydrates. On a page from a server, we take it that it does until a reader has mounted. */
let hasMounted = false;

/**
 * A store of the current theme and colour scheme, with setters. Only what reads it updates on a change.
 * @example
 * const appearance = useAppearance();
 * // <select bind:value={$appearance.scheme}>
 */
export function useAppearance(): TAppearanceWritable {
  const source = getSource();
  let store = appearanceStore(source());
  let shown = !hasMounted && isServerRendered() ? store.getServer() : store.get();
  // Copies, because `$appearance.scheme = 'dark'` changes the object before it calls `set`.
  const values = writable({ ...shown });
  const publish = (): void => values.set({ ...(shown = store.get()) });

  $effect(() => {
    hasMounted = true;
    store = appearanceStore(source());
    if (shown !== store.get()) untrack(publish);
    return store.subscribe(publish);
  });

  const change = (write: () => void): void => {
    try {
      write();
    } finally {
      // Also before mounting, on a server, and to take back a value that was refused.
      publish();
    }
  };
  // Only the part that differs is set, so that the other is not saved as the visitor's choice.
  const set = ({ theme, scheme }: TAppearance, before = shown): void =>
    change(() => {
      if (theme !== before.theme) store.setTheme(theme);
      if (scheme !== before.scheme) store.setScheme(scheme);
    });

  return {
    subscribe: values.subscribe,
    set: (next) => set(next),
    update: (updater) => set(updater({ ...shown })),
    setTheme: (theme) => change(() => store.setTheme(theme)),
    setScheme: (scheme) => change(() => store.setScheme(scheme)),
  };
}
