import type { TThemeGroup, TThemeValues } from './types.ts';

/** Those with a unit come first. */
export const ROOTS = [
  'size',
  'space',
  'radius',
  'time',
  'angle',
  'color',
  'contrast',
  'neutral',
  'easing',
  'sans',
  'serif',
  'mono',
] as const;

export const LIGHTNESSES = ['xs', 's', 'm', 'l', 'xl'] as const;
export const CHROMAS = ['gray', 'pale', 'base', 'rich'] as const;
export const HUES = ['pri', 'sec', 'suc', 'inf', 'war', 'dan'] as const;

const COEFFICIENTS = [
  0, 0.0625, 0.125, 0.25, 0.5, 0.75, 0.875, 0.9375, 1, 1.0625, 1.125, 1.25, 1.5, 1.75, 1.875, 1.9375, 2, 3, 4, 5, 7.5,
  10, 12, 15, 16, 20, 28, 36, 48, 64, 80, 120, 150,
];

const scale = (steps: readonly string[], values: number[]): TThemeGroup =>
  Object.fromEntries(steps.map((step, index) => [step, values[index]]));

const modes = (steps: readonly string[], bg: number[], fg: number[]): TThemeGroup => ({
  bg: scale(steps, bg),
  fg: scale(steps, fg),
});

export const defaultTheme = (): TThemeValues => ({
  size: 16,
  space: 12,
  radius: 8,
  time: 200,
  angle: 30,
  color: '#2192a7',
  easing: 'linear',
  sans: 'Helvetica',
  serif: 'Georgia',
  mono: 'Courier New',
  hue: scale(HUES, [184, 290, 146.2, 256, 116.5, 44.5]),
  // A group, since an array would leave the first with no number.
  coef: { ...(COEFFICIENTS as object) },
  $light: {
    contrast: 'black',
    neutral: 'white',
    lightness: modes(LIGHTNESSES, [0.78, 0.83, 0.88, 0.94, 1], [0.48, 0.36, 0.24, 0.12, 0]),
    chroma: modes(CHROMAS, [0, 0.01, 0.04, 0.07], [0, 0.07, 0.11, 0.15]),
  },
  $dark: {
    contrast: 'white',
    neutral: '#1b1f1f',
    lightness: modes(LIGHTNESSES, [0.48, 0.42, 0.36, 0.3, 0.24], [0.72, 0.79, 0.86, 0.93, 1]),
    chroma: modes(CHROMAS, [0, 0.02, 0.06, 0.1], [0, 0.06, 0.1, 0.14]),
  },
});
