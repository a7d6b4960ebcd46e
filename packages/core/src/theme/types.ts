/** A forced colour scheme, or `null` to follow the system. */
export type TScheme = 'light' | 'dark' | null;

/** A theme's name and a colour scheme. `''` is the default theme. */
export interface TAppearance {
  readonly theme: string;
  readonly scheme: TScheme;
}

/** The parts of an appearance that someone has chosen. */
export type TChoice = Partial<TAppearance>;

/** One value, or an array that gives `--f-x`, `--f-x-1` and so on. */
export type TThemeValue = string | number | readonly (string | number | null)[];

/** The twelve values that the `theme` utility has tokens for. `null` resets one. */
export interface TThemeRoots {
  /**
   * The base size in px, with no unit. Once given, it is also the root font size.
   * @default 16
   */
  size?: TThemeValue | null;
  /**
   * The base spacing in px, with no unit.
   * @default 12
   */
  space?: TThemeValue | null;
  /**
   * The base corner radius in px, with no unit.
   * @default 8
   */
  radius?: TThemeValue | null;
  /**
   * The base duration in ms, with no unit.
   * @default 200
   */
  time?: TThemeValue | null;
  /**
   * The base angle in degrees, with no unit.
   * @default 30
   */
  angle?: TThemeValue | null;
  /**
   * The brand colour.
   * @default '#2192a7'
   */
  color?: TThemeValue | null;
  /**
   * The colour that stands out against the background.
   * @default 'black' in the light scheme, 'white' in the dark
   */
  contrast?: TThemeValue | null;
  /**
   * The background colour.
   * @default 'white' in the light scheme, '#1b1f1f' in the dark
   */
  neutral?: TThemeValue | null;
  /**
   * The easing function.
   * @default 'linear'
   */
  easing?: TThemeValue | null;
  /**
   * The sans-serif font family.
   * @default 'Helvetica'
   */
  sans?: TThemeValue | null;
  /**
   * The serif font family.
   * @default 'Georgia'
   */
  serif?: TThemeValue | null;
  /**
   * The monospace font family.
   * @default 'Courier New'
   */
  mono?: TThemeValue | null;
}

/** Nested values. Each leaf is a variable named by its path. */
export interface TThemeGroup {
  [key: string]: TThemeValue | TThemeGroup | null | undefined;
}

/**
 * A theme: the roots, the palette's scales, and any values of your own.
 * @example { radius: 0, hue: { pri: 20 }, $dark: { neutral: 'black' } }
 */
export interface TThemeValues extends TThemeRoots, TThemeGroup {
  /** What differs in the light scheme. */
  $light?: TThemeValues | null;
  /** What differs in the dark scheme. */
  $dark?: TThemeValues | null;
}

type TSome<T> = T extends readonly unknown[]
  ? Readonly<T>
  : T extends object
    ? { [K in keyof T]?: TSome<T[K]> | null }
    : T;

/** Some of the values that `T` declares, for both schemes or for one. With no `T`, any values. */
export type TTuning<T> = unknown extends T ? TThemeValues : TSome<T & { $light: T; $dark: T }>;

/** Custom properties and their values. */
export type TVariables = Record<`--${string}`, string>;

/** A provider's themes. `''` names the default theme. An unknown name throws and changes nothing. */
export interface TThemeController {
  /**
   * Adds a named theme, or replaces the one with that name. It overrides only what it names.
   * @example provider.theme.add({ color: 'teal', $dark: { neutral: 'black' } }, 'sea');
   */
  add(values: TThemeValues, name: string): void;
  /**
   * Merges values into a theme. An array replaces the old one, and `null` removes a value or resets it.
   * @example provider.theme.update((previous) => ({ space: Number(previous.space) * 2 }));
   */
  update(values: TThemeValues | ((previous: TThemeValues) => TThemeValues), name?: string): void;
  /**
   * Removes a named theme. If it was the current one, the default theme takes over.
   * @example provider.theme.delete('sea');
   */
  delete(name: string): void;
  /**
   * Gives the page a theme. No maker runs and no name changes.
   * @example provider.theme.switch('sea');
   */
  switch(name?: string): void;
  /**
   * A copy of a theme's values: all of them for the default theme, and for a named one those that it names.
   * Where the default theme's `contrast` or `neutral` is given by scheme only, it reads as `light-dark(…)`.
   * @example provider.theme.get().space; // 12
   */
  get(name?: string): TThemeValues;
  /**
   * A theme's variables. Those that differ by scheme are under `$light` and `$dark`.
   * @example provider.theme.vars().$dark['--f-contrast']; // 'white'
   */
  vars(name?: string): TVariables & { $light: TVariables; $dark: TVariables };
  /** The names of the added themes, in order. */
  readonly list: string[];
  /** The name of the page's theme. */
  readonly current: string;
  /** Every theme's values by name, the default theme's under `''`. */
  readonly all: Record<string, TThemeValues>;
}

/** The attributes of `<effcss-override>`. In a root, `;` separates the items of an array. */
export type TOverrideAttrs = { [Root in keyof TThemeRoots]?: string | number } & {
  /** Forces a colour scheme on the subtree. */
  scheme?: 'light' | 'dark';
  /** Any theme values, from `prepareOverrideValues`. */
  values?: string;
};

/** The contract of the theme sheet: `'..theme.<name>'`. */
export type TThemeContract = { '': { '': { theme: string } } };
