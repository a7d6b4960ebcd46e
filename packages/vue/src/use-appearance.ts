import type { TScheme } from '@effcss/core';
import { appearanceStore, type TAppearance, type TAppearanceSetters } from '@effcss/core/internal/adapter';
import { computed, getCurrentInstance, onMounted, shallowRef, triggerRef, watchEffect, type Ref } from 'vue';
import { injectSource } from './context.ts';

export interface TAppearanceRefs extends TAppearanceSetters {
  /** The theme's name; `''` is the default one. Writable, so it works with `v-model`. */
  theme: Ref<string>;
  /** The forced colour scheme, or `null` while the system's applies. Writable, so it works with `v-model`. */
  scheme: Ref<TScheme>;
}

/**
 * The current theme and colour scheme as refs, with setters. Only what reads a ref renders again when it changes.
 * @example
 * const { scheme } = useAppearance();
 * // <select v-model="scheme">
 */
export function useAppearance(): TAppearanceRefs {
  const source = injectSource();
  const store = computed(() => appearanceStore(source()));
  // A component has its element before it is mounted only when it hydrates.
  const instance = getCurrentInstance();
  const isHydrating = shallowRef(!!instance?.vnode.el && !instance.isMounted);
  if (isHydrating.value) onMounted(() => (isHydrating.value = false));

  const read = (): TAppearance => (isHydrating.value ? store.value.getServer() : store.value.get());
  // Every read goes through this ref, so triggering it refreshes them all.
  const refresh = (): void => triggerRef(isHydrating);
  watchEffect((onCleanup) => onCleanup(store.value.subscribe(refresh)));

  // A server does not watch, so the setters refresh too.
  const setTheme = (theme: string): void => {
    store.value.setTheme(theme);
    refresh();
  };
  const setScheme = (scheme: TScheme): void => {
    store.value.setScheme(scheme);
    refresh();
  };
  return {
    theme: computed({ get: () => read().theme, set: setTheme }),
    scheme: computed({ get: () => read().scheme, set: setScheme }),
    setTheme,
    setScheme,
  };
}
