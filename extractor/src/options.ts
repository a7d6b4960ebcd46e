import type { TThemeValues } from '@effcss/core';

/** Globs from the project's root, or regular expressions. */
export type TPatterns = string | RegExp | readonly (string | RegExp)[] | null;

/** What to extract, and the settings that the CSS is written with. Providers take those as their defaults. */
export interface TPluginOptions {
  /**
   * The files whose exported makers are extracted. Recipes and shared values are found in any module.
   * @default every file whose name ends in `.css.ts`
   */
  include?: TPatterns;
  /** The files to leave to the runtime, with their makers, recipes and shared values. */
  exclude?: TPatterns;
  /**
   * Fails the build when a recipe or a shared value has to stay at run time. Otherwise that is a warning.
   * @default false
   */
  strict?: boolean;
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
