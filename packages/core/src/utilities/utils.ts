import type { TAt } from './at-types.ts';
import { createAt } from './at.ts';
import { createCoef } from './coef.ts';
import type { TColor, TPalette } from './color-types.ts';
import { createColor } from './color.ts';
import type { TGeneralUtils } from './general-types.ts';
import { bem, each, range, ref, select, when } from './general.ts';
import { merge } from './merge.ts';
import { createPalette } from './palette.ts';
import type { TPseudo } from './pseudo-types.ts';
import { createPseudo } from './pseudo.ts';
import type { TCoef, TOlderUtils, TThemeTokens } from './theme-types.ts';
import { createTheme, easing, variable } from './theme.ts';
import { createUnits, joinWith } from './units.ts';
import type { TValueUtils } from './value-types.ts';

/** What a maker receives. */
export interface TStyleSheetUtils<T = unknown> extends TGeneralUtils<T>, TValueUtils, TOlderUtils {
  /**
   * Pseudo-classes and pseudo-elements, under short and full names.
   * @example { [pseudo.h]: { opacity: 1 }, ...pseudo.has('img', { padding: 0 }) }
   */
  pseudo: TPseudo<T>;
  /**
   * At-rules, and the conditions that go into them.
   * @example { ...at.media.where(at.$width.up(48))({ display: 'flex' }) }
   */
  at: TAt<T>;
  /**
   * The theme's values, as CSS variables.
   * @example { padding: theme.space(2), fontFamily: theme.sans }
   */
  theme: TThemeTokens;
  /**
   * Colours derived from other colours, in OKLCH. They work on variables too.
   * @example { background: color.darken(theme.color) }
   */
  color: TColor;
  /**
   * A colour from the theme's scales, which follows the scheme. Chain a lightness, chroma, hue and mode in any order.
   * @example { background: palette.dan.pale, color: palette.dan.fg.m }
   */
  palette: TPalette;
  /**
   * Factors from the theme's scale, around a centre.
   * @example { gap: theme.space(coef.l) }
   */
  coef: TCoef;
}

function createUtils(): unknown {
  const theme = createTheme();
  return {
    select,
    bem,
    ref,
    each,
    range,
    when,
    merge,
    dash: joinWith('-'),
    comma: joinWith(','),
    space: joinWith(' '),
    units: createUnits(),
    pseudo: createPseudo(),
    at: createAt(),
    theme,
    color: createColor(),
    palette: createPalette(),
    coef: createCoef(),
    size: theme.size,
    time: theme.time,
    angle: theme.angle,
    themeVar: variable,
    easing,
  };
}

export const utils = /* @__PURE__ */ createUtils() as TStyleSheetUtils;
