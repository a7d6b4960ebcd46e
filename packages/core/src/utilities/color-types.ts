import type { TOperand, Token } from './value-types.ts';

/** OKLCH channels. Each is a number or an expression such as `'calc(l / 2)'`; a missing one comes from `from`. */
export interface TChannels {
  /**
   * The colour to start from.
   * @default 'currentColor'
   */
  from?: TOperand;
  /** Lightness, from 0 to 1. */
  l?: TOperand;
  /** Chroma, from 0 to about 0.4. */
  c?: TOperand;
  /** Hue, in degrees. */
  h?: TOperand;
  /**
   * Alpha, from 0 to 1.
   * @default that of `from`, or 1 with no `from`
   */
  a?: TOperand;
}

type TShift = (color: string | Token, amount?: TOperand) => string;
type TThemeColor = Token & ((channels?: Omit<TChannels, 'from'>) => string);

export interface TColor {
  /**
   * An OKLCH colour from text or from channels.
   * @example color.oklch('0.7 0.1 200'); color.oklch({ from: theme.color, l: 0.9 })
   */
  oklch: (value?: string | Token | TChannels) => string;
  /**
   * Adds to the lightness, 0.1 by default.
   * @example color.lighten(theme.color, 0.2)
   */
  lighten: TShift;
  /**
   * Takes from the lightness, 0.1 by default.
   * @example color.darken(theme.color, 0.2)
   */
  darken: TShift;
  /**
   * Adds to the chroma, 0.04 by default.
   * @example color.saturate(theme.color)
   */
  saturate: TShift;
  /**
   * Takes from the chroma, 0.04 by default.
   * @example color.desaturate(theme.color)
   */
  desaturate: TShift;
  /**
   * Adds to the alpha, 0.1 by default.
   * @example color.fadein(theme.color)
   */
  fadein: TShift;
  /**
   * Takes from the alpha, 0.1 by default.
   * @example color.fadeout(theme.color, 0.5)
   */
  fadeout: TShift;
  /**
   * Turns the hue by a number of degrees with no unit, 30 by default.
   * @example color.spin(theme.color, -60)
   */
  spin: TShift;
  /**
   * Turns the hue to its opposite.
   * @example color.complement(theme.color)
   */
  complement: TShift;
  /**
   * Removes the chroma, or the share of it that is given, from 0 to 1.
   * @example color.grayscale(theme.color)
   */
  grayscale: TShift;
  /**
   * The theme's brand colour, bare or with other channels.
   * @example { color: color.root, borderColor: color.root({ a: 0.2 }) }
   */
  root: TThemeColor;
  /**
   * The theme's contrast colour, bare or with other channels.
   * @example { color: color.contrast, borderColor: color.contrast({ a: 0.2 }) }
   */
  contrast: TThemeColor;
  /**
   * The theme's background colour, bare or with other channels.
   * @example { color: color.neutral, borderColor: color.neutral({ a: 0.2 }) }
   */
  neutral: TThemeColor;
}

/** The palette's lightness steps, from the one nearest the middle grey to the one furthest from it. */
export type TPaletteLightness = 'xs' | 's' | 'm' | 'l' | 'xl';
/** The palette's chroma steps. */
export type TPaletteChroma = 'gray' | 'pale' | 'base' | 'rich';
/** The palette's hues: primary, secondary, success, information, warning and danger. */
export type TPaletteHue = 'pri' | 'sec' | 'suc' | 'inf' | 'war' | 'dan';
/** Whether a palette colour is for a background or a foreground. */
export type TPaletteMode = 'bg' | 'fg';

export interface TPalette extends Token {
  /**
   * The lightness nearest the middle grey.
   * @example { background: palette.xs }
   */
  readonly xs: TPalette;
  /**
   * The second lightness.
   * @example { background: palette.s }
   */
  readonly s: TPalette;
  /**
   * The third lightness.
   * @example { background: palette.m }
   */
  readonly m: TPalette;
  /**
   * The fourth lightness, and the default.
   * @example { background: palette.l }
   */
  readonly l: TPalette;
  /**
   * The lightness furthest from the middle grey.
   * @example { background: palette.xl }
   */
  readonly xl: TPalette;
  /**
   * No chroma.
   * @example { background: palette.gray }
   */
  readonly gray: TPalette;
  /**
   * A low chroma.
   * @example { background: palette.pale }
   */
  readonly pale: TPalette;
  /**
   * The default chroma.
   * @example { background: palette.base }
   */
  readonly base: TPalette;
  /**
   * The highest chroma.
   * @example { background: palette.rich }
   */
  readonly rich: TPalette;
  /**
   * The primary hue, and the default.
   * @example { background: palette.pri }
   */
  readonly pri: TPalette;
  /**
   * The secondary hue.
   * @example { background: palette.sec }
   */
  readonly sec: TPalette;
  /**
   * The hue of success.
   * @example { background: palette.suc }
   */
  readonly suc: TPalette;
  /**
   * The hue of information.
   * @example { background: palette.inf }
   */
  readonly inf: TPalette;
  /**
   * The hue of warnings.
   * @example { background: palette.war }
   */
  readonly war: TPalette;
  /**
   * The hue of danger.
   * @example { background: palette.dan }
   */
  readonly dan: TPalette;
  /**
   * For backgrounds, the default: light in the light scheme.
   * @example { background: palette.bg }
   */
  readonly bg: TPalette;
  /**
   * For text and lines: dark in the light scheme.
   * @example { color: palette.fg }
   */
  readonly fg: TPalette;
  /**
   * Sets the alpha, from 0 to 1.
   * @example { background: palette.rich.alpha(0.5) }
   */
  readonly alpha: (alpha: TOperand) => TPalette;
  /**
   * This colour at each lightness.
   * @example each(palette.lightness, (step, background) => ({ [select(`bg:${step}`)]: { background } }))
   */
  readonly lightness: Readonly<Record<TPaletteLightness, TPalette>>;
  /**
   * This colour at each chroma.
   * @example each(palette.chroma, (step, background) => ({ [select(`bg:${step}`)]: { background } }))
   */
  readonly chroma: Readonly<Record<TPaletteChroma, TPalette>>;
  /**
   * This colour at each hue.
   * @example each(palette.hue, (step, background) => ({ [select(`bg:${step}`)]: { background } }))
   */
  readonly hue: Readonly<Record<TPaletteHue, TPalette>>;
}
