import type { TOperand, Token } from './value-types.ts';

type TDigit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

/** A root's token, and by index those of its array. An item that the theme lacks falls back to the root. */
type TIndexed<T> = T & { readonly [Index in TDigit]: T } & { readonly [index: number]: T };

/** A token for the value with its unit. Called, it multiplies that by a number or an expression. */
type TScalable = Token & ((factor?: TOperand) => string);

/** What follows a key in the paths of its leaves. `infer` stops the compiler from unfolding it for an unknown type. */
type TLeafTails<V> = V extends readonly unknown[]
  ? '' | `.${number}`
  : V extends object
    ? TLeafPaths<V> extends infer Path extends string
      ? `.${Path}`
      : never
    : '';

type TLeafPaths<T> = {
  [K in keyof T & (string | number)]: TLeafTails<NonNullable<T[K]>> extends infer Tail extends string
    ? K extends '$light' | '$dark'
      ? Tail extends `.${infer Path}`
        ? Path
        : never
      : `${K}${Tail}`
    : never;
}[keyof T & (string | number)];

/** Reads a variable by its path, which is checked against `T` if that is given. */
type TReadVariable = <T = unknown>(
  path: NoInfer<unknown extends T ? string : TLeafPaths<T>>,
  fallback?: TOperand,
) => string;

export interface TThemeTokens {
  /**
   * The base size, 16px by default.
   * @example { fontSize: theme.size(1.5) }
   */
  size: TIndexed<TScalable>;
  /**
   * The base spacing, 12px by default.
   * @example { gap: theme.space, padding: theme.space[1](2) }
   */
  space: TIndexed<TScalable>;
  /**
   * The base corner radius, 8px by default.
   * @example { borderRadius: theme.radius(0.5) }
   */
  radius: TIndexed<TScalable>;
  /**
   * The base duration, 200ms by default.
   * @example { transitionDuration: theme.time(2) }
   */
  time: TIndexed<TScalable>;
  /**
   * The base angle, 30deg by default.
   * @example { rotate: theme.angle(-1) }
   */
  angle: TIndexed<TScalable>;
  /**
   * The brand colour.
   * @example { accentColor: theme.color, borderColor: theme.color[1] }
   */
  color: TIndexed<Token>;
  /**
   * The colour that stands out against the background. It follows the scheme.
   * @example { color: theme.contrast }
   */
  contrast: TIndexed<Token>;
  /**
   * The background colour. It follows the scheme.
   * @example { background: theme.neutral }
   */
  neutral: TIndexed<Token>;
  /**
   * The easing function.
   * @example { transitionTimingFunction: theme.easing }
   */
  easing: TIndexed<Token>;
  /**
   * The sans-serif font family.
   * @example { fontFamily: theme.sans }
   */
  sans: TIndexed<Token>;
  /**
   * The serif font family.
   * @example { fontFamily: theme.serif }
   */
  serif: TIndexed<Token>;
  /**
   * The monospace font family.
   * @example { fontFamily: theme.mono }
   */
  mono: TIndexed<Token>;
  /**
   * Any theme variable: `'hue.pri'` reads `--f-hue-pri`.
   * @example { boxShadow: theme.variable<Brand>('shadow.card', 'none') }
   */
  variable: TReadVariable;
  /**
   * A variable of this sheet, which `provider.tune(values, maker)` sets on an element.
   * @example { width: units.pc(theme.tuning<Bar>('progress', 0)) }
   */
  tuning: TReadVariable;
}

/** The control points of a cubic Bézier curve. */
export interface TBezier {
  /** @default 0 */
  x1?: TOperand;
  /** @default 0 */
  y1?: TOperand;
  /** @default 1 */
  x2?: TOperand;
  /** @default 1 */
  y2?: TOperand;
}

/** The spellings from before `theme`. */
export interface TOlderUtils {
  /**
   * The same as `theme.size`.
   * @example { width: size(2) }
   */
  size: (factor?: TOperand) => string;
  /**
   * The same as `theme.time`.
   * @example { transitionDuration: time(2) }
   */
  time: (factor?: TOperand) => string;
  /**
   * The same as `theme.angle`.
   * @example { rotate: angle(2) }
   */
  angle: (factor?: TOperand) => string;
  /**
   * The same as `theme.variable`.
   * @example { boxShadow: themeVar('shadow.card') }
   */
  themeVar: TReadVariable;
  /**
   * The theme's easing function, or a cubic Bézier curve.
   * @example { transitionTimingFunction: easing({ x1: 0.4, x2: 0.2 }) }
   */
  easing: (bezier?: TBezier) => string;
}

/** The keys of `coef.short`. */
export type TShortRange = 's' | 'm' | 'l';
/** The keys of `coef.base`. */
export type TBaseRange = 'xs' | TShortRange | 'xl';
/** The keys of `coef.long`. */
export type TLongRange = 'xxs' | TBaseRange | 'xxl';
/** The keys of `coef.full`. */
export type TFullRange = 'min' | TLongRange | 'max';
/** The keys of `coef.main`. */
export type TMainRange = 'min' | 'm' | 'max';
/** The keys of `coef.sparse`. */
export type TSparseRange = 'min' | 'xs' | 'm' | 'xl' | 'max';

export interface TCoef extends Token {
  /**
   * Four steps below the centre: 0.5 at first.
   * @example theme.space(coef.min)
   */
  readonly min: string;
  /**
   * Three steps below the centre: 0.75 at first.
   * @example theme.space(coef.xxs)
   */
  readonly xxs: string;
  /**
   * Two steps below the centre: 0.875 at first.
   * @example theme.space(coef.xs)
   */
  readonly xs: string;
  /**
   * One step below the centre: 0.9375 at first.
   * @example theme.space(coef.s)
   */
  readonly s: string;
  /**
   * The centre: 1 at first.
   * @example theme.space(coef.m)
   */
  readonly m: string;
  /**
   * One step above the centre: 1.0625 at first.
   * @example theme.space(coef.l)
   */
  readonly l: string;
  /**
   * Two steps above the centre: 1.125 at first.
   * @example theme.space(coef.xl)
   */
  readonly xl: string;
  /**
   * Three steps above the centre: 1.25 at first.
   * @example theme.space(coef.xxl)
   */
  readonly xxl: string;
  /**
   * Four steps above the centre: 1.5 at first.
   * @example theme.space(coef.max)
   */
  readonly max: string;
  /**
   * Moves the centre to step 4: from 0 through 0.5 to 1 by default.
   * @example theme.size(coef.$xxs.m)
   */
  readonly $xxs: TCoef;
  /**
   * Moves the centre to step 8: from 0.5 through 1 to 1.5 by default.
   * @example theme.size(coef.$xs.m)
   */
  readonly $xs: TCoef;
  /**
   * Moves the centre to step 12: from 1 through 1.5 to 2 by default.
   * @example theme.size(coef.$s.m)
   */
  readonly $s: TCoef;
  /**
   * Moves the centre to step 16: from 1.5 through 2 to 7.5 by default.
   * @example theme.size(coef.$m.m)
   */
  readonly $m: TCoef;
  /**
   * Moves the centre to step 20: from 2 through 7.5 to 16 by default.
   * @example theme.size(coef.$l.m)
   */
  readonly $l: TCoef;
  /**
   * Moves the centre to step 24: from 7.5 through 16 to 48 by default.
   * @example theme.size(coef.$xl.m)
   */
  readonly $xl: TCoef;
  /**
   * Moves the centre to step 28: from 16 through 48 to 150 by default.
   * @example theme.size(coef.$xxl.m)
   */
  readonly $xxl: TCoef;
  /**
   * The steps `s`, `m` and `l`.
   * @example each(coef.short, (step, k) => ({ [select(`gap:${step}`)]: { gap: theme.space(k) } }))
   */
  readonly short: Readonly<Record<TShortRange, string>>;
  /**
   * The steps `xs` to `xl`.
   * @example each(coef.base, (step, k) => ({ [select(`gap:${step}`)]: { gap: theme.space(k) } }))
   */
  readonly base: Readonly<Record<TBaseRange, string>>;
  /**
   * The steps `xxs` to `xxl`.
   * @example each(coef.long, (step, k) => ({ [select(`gap:${step}`)]: { gap: theme.space(k) } }))
   */
  readonly long: Readonly<Record<TLongRange, string>>;
  /**
   * The steps `min` to `max`.
   * @example each(coef.full, (step, k) => ({ [select(`gap:${step}`)]: { gap: theme.space(k) } }))
   */
  readonly full: Readonly<Record<TFullRange, string>>;
  /**
   * The steps `min`, `m` and `max`.
   * @example each(coef.main, (step, k) => ({ [select(`gap:${step}`)]: { gap: theme.space(k) } }))
   */
  readonly main: Readonly<Record<TMainRange, string>>;
  /**
   * The steps `min`, `xs`, `m`, `xl` and `max`.
   * @example each(coef.sparse, (step, k) => ({ [select(`gap:${step}`)]: { gap: theme.space(k) } }))
   */
  readonly sparse: Readonly<Record<TSparseRange, string>>;
}
