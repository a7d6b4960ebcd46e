import { internalsOf } from '../provider/internals.ts';
import type { IStyleProvider } from '../provider/types.ts';
import type { TAppearance, TScheme } from '../theme/types.ts';
import { defaultProvider } from './default-provider.ts';

/** The setters that every adapter's `useAppearance` gives. */
export interface TAppearanceSetters {
  /** Switches to an added theme, or with `''` to the default one. */
  setTheme: (theme: string) => void;
  /** Forces a colour scheme, or with `null` follows the system. */
  setScheme: (scheme: TScheme) => void;
}

/** A provider's theme and scheme, as a source for any framework's reactivity. */
export interface TAppearanceStore extends TAppearanceSetters {
  /** The same object until the theme or the scheme changes. */
  get: () => TAppearance;
  /** What a server rendered. Hydration must start from this, since the visitor's saved choice may differ. */
  getServer: () => TAppearance;
  /** Calls `listener` when `get` has a new result; a sheet that is added during a render does not wake it. */
  subscribe: (listener: () => void) => () => void;
}

const stores = /* @__PURE__ */ new WeakMap<IStyleProvider, TAppearanceStore>();

function createStore(provider: IStyleProvider): TAppearanceStore {
  const { appearance, serverAppearance } = internalsOf(provider).theming;
  return {
    get: appearance,
    getServer: serverAppearance,
    subscribe(listener) {
      let last = appearance();
      return provider.subscribe(() => {
        if (last !== (last = appearance())) listener();
      });
    },
    setTheme: (theme) => provider.theme.switch(theme),
    setScheme: (scheme) => void (provider.scheme = scheme),
  };
}

/** Always the same object for one provider. */
export function storeOf(provider: IStyleProvider): TAppearanceStore {
  if (!stores.has(provider)) stores.set(provider, createStore(provider));
  return stores.get(provider)!;
}

/** The store of the tree's provider, or of the default one. */
export const appearanceStore = (provider: IStyleProvider = defaultProvider()): TAppearanceStore => storeOf(provider);
