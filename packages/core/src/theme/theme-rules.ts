// From themes to CSS. Pure, so a build can write the result to a file.
import { defaultTheme } from './defaults.ts';
import { switchingRules, type TLayer } from './switching-rules.ts';
import type { TChoice, TThemeValues } from './types.ts';
import { pairsOf, type TPairs } from './variables.ts';

/** Themes by name, as `patch` gives them. `''` comes first, and holds what was changed in the default theme. */
export type TThemes = ReadonlyMap<string, TThemeValues>;

let defaults: TPairs | undefined;

export const defaultPairs = (): TPairs => (defaults ??= pairsOf(defaultTheme()));

/** The built-in variables, then those of each theme. */
export const layersOf = (themes: TThemes): TLayer[] => [
  ['', defaultPairs()],
  ...Array.from(themes, ([name, values]): TLayer => [name, pairsOf(values)]),
];

/** The rules for every theme and both schemes. */
export const themeRules = (pre: string, themes: TThemes, preset: TChoice = {}, isRootOnly?: boolean): string[] =>
  switchingRules(pre, layersOf(themes), { pre, preset, names: [...themes.keys()], isRootOnly });
