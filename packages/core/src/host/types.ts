import type { TPageOptions } from '../registry/options.ts';
import type { TMode } from '../resolver/naming.ts';
import type { TScheme, TThemeRoots } from '../theme/types.ts';

/** Settings that decide names, and the theme's first values. In a pre-rendered page the server's win. */
export interface TProviderAttrs extends TThemeRoots {
  /**
   * The prefix of every key and variable: a letter, then letters, digits, `-` or `_`.
   * @default 'f'
   */
  pre?: string;
  /**
   * Gives selectors short names.
   * @default false
   */
  min?: boolean;
  /**
   * What the resolvers from `use` give: `'a'` for data attributes, `'c'` for classes.
   * @default 'a'
   */
  mode?: TMode;
  /**
   * Forces a colour scheme until a visitor chooses another. `null` follows the system.
   * @default null
   */
  scheme?: TScheme;
}

export interface TProviderOptions extends TPageOptions {
  /** Settings that decide names, and the theme's first values. */
  attrs?: TProviderAttrs;
  /**
   * Makes `useStyleProvider` share one provider per process on a server too.
   * @default false
   */
  global?: boolean;
  /**
   * Stays off the DOM, as on a server.
   * @default false
   */
  emulate?: boolean;
  /**
   * Serialises the CSS without the state.
   * @default false
   */
  noscript?: boolean;
  /** The order of cascade layers, stated before any rule. */
  layers?: readonly string[];
  /**
   * Saves the theme and scheme chosen in a browser to `localStorage`, under `effcss-<pre>` or the key given here.
   * `appearanceScript()` applies them before the first paint. A server's provider passes this on to the browser's.
   * @default false
   */
  persist?: boolean | string;
}
