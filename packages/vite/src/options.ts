import type { TThemeValues } from '@effcss/core';
import type { FilterPattern } from 'vite';

/** What to extract, and the settings that the CSS is written with. Providers take those as their defaults. */
export interface TPluginOptions {
  /**
   * The files to extract: globs from Vite's root, or regular expressions.
   * @default every file whose name ends in `.css.ts`
   */
  include?: FilterPattern;
  /** The files to leave to the runtime, although `include` matches them. */
  exclude?: FilterPattern;
  /**
   * `false` leaves the compiler and the utilities out of the bundle. Every maker must then be extracted.
   * @default true
   */
  runtime?: boolean;
  /**
   * The prefix of every key and variable.
   * @default 'f'
   */
  pre?: string;
  /**
   * Gives selectors short names.
   * @default false
   */
  min?: boolean;
  /** The order of cascade layers, stated before any rule. */
  layers?: readonly string[];
  /**
   * Changes to the default theme.
   * @example { color: 'teal', radius: 0 }
   */
  theme?: TThemeValues;
  /**
   * Themes to switch to, by name.
   * @example { sea: { color: 'teal', $dark: { neutral: 'black' } } }
   */
  themes?: Record<string, TThemeValues>;
}
