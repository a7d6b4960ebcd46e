// Runs at build time: from makers and options to CSS files, and to the data that is left in the bundle.
import { fail } from '../diagnostics/fail.ts';
import type { TBuild } from '../host/build.ts';
import { assertLayer } from '../host/layers.ts';
import { DEFAULT_PRE } from '../host/page-host.ts';
import { compileSheet } from '../makers/compile-sheet.ts';
import { fillSheet, readsTheme, selectedTokens } from '../makers/fill.ts';
import type { TSheet, TStyleSheetMaker } from '../makers/types.ts';
import { assertKey, createNaming } from '../resolver/naming.ts';
import { themeRules } from '../theme/theme-rules.ts';
import type { TThemeValues } from '../theme/types.ts';
import { patch } from '../theme/values.ts';
import type { TStyleSheetUtils } from '../utilities/utils.ts';

export interface TBuildOptions extends Partial<Omit<TBuild, 'themes'>> {
  theme?: TThemeValues;
  themes?: Record<string, TThemeValues>;
}

/** Checks the options, and leaves out those that have their defaults. */
export function createBuild({ pre = DEFAULT_PRE, min, layers, theme, themes = {} }: TBuildOptions): TBuild {
  if ('' in themes) fail('A theme in "themes" needs a name. Put the values of the default theme in "theme".');
  const given = Object.entries({ ...(theme && { '': theme }), ...themes });
  return {
    pre: assertKey(pre, 'prefix'),
    ...(min && { min: true }),
    ...(layers?.length && { layers: layers.map(assertLayer) }),
    ...(given.length && { themes: given.map(([name, values]) => [name, patch({}, values)]), hasThemeFile: true }),
  };
}

export const extractThemes = ({ pre, themes = [] }: TBuild): string[] =>
  themeRules(pre, new Map([['', {}], ...themes]));

export interface TExtractedSheet {
  /** Without its CSS. */
  sheet: TSheet;
  /** They match classes and attributes alike. */
  rules: string[];
  needsTheme: boolean;
  /** True when it gave declarations and no rule. */
  isMixin: boolean;
}

export function extractSheet(maker: unknown, { pre, min }: TBuild): TExtractedSheet {
  const sheet = compileSheet(maker);
  // A kit's, which has its own settings and its rules elsewhere.
  if (sheet.tokens) return { sheet, rules: [], needsTheme: false, isMixin: false };
  const { id, layer } = sheet;
  const tokens = selectedTokens(sheet);
  return {
    sheet: { id, css: '', tokens: min ? tokens : [], pre, ...(min && { min }), ...(layer && { layer }) },
    rules: fillSheet(sheet, pre, createNaming(pre + id, min ? tokens : undefined), 'ac'),
    needsTheme: readsTheme(sheet),
    isMixin: !sheet.css && !!compileSheet((utils: TStyleSheetUtils) => ({ a: (maker as TStyleSheetMaker)(utils) })).css,
  };
}
