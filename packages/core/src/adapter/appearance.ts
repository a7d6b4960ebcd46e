import { listen } from '../host/listeners.ts';
import { treeHost } from '../host/page-host.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { themingOf } from '../theme/theme-sheet.ts';
import { chooseScheme, chooseTheme, type TTheming } from '../theme/theming.ts';
import type { TAppearance, TScheme } from '../theme/types.ts';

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

function createStore(theming: TTheming, provider?: IStyleProvider): TAppearanceStore {
  return {
    get: () => theming.appearance,
    getServer: () => theming.serverAppearance,
    subscribe(listener) {
      let last = theming.appearance;
      const onChange = (): void => {
        if (last === theming.appearance) return;
        last = theming.appearance;
        listener();
      };
      // A provider drops its own listeners when it is disposed of.
      return provider?.subscribe?.(onChange) ?? listen(theming.host, onChange);
    },
    setTheme: (theme) => chooseTheme(theming, theme),
    setScheme: (scheme) => chooseScheme(theming, scheme),
  };
}

const stores = /* @__PURE__ */ new WeakMap<object, TAppearanceStore>();

/** Always the same object for one provider, or for the page. */
export function storeOf(theming: TTheming, provider?: IStyleProvider): TAppearanceStore {
  const owner = provider ?? theming;
  if (!stores.has(owner)) stores.set(owner, createStore(theming, provider));
  return stores.get(owner)!;
}

/** The store of the tree's provider, or of the page. */
export const appearanceStore = (provider?: IStyleProvider): TAppearanceStore =>
  storeOf(themingOf(treeHost(provider)), provider);
