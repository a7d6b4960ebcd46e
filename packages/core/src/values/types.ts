import type { AtRule } from 'csstype';
import type { TDeclarations, TToken } from '../compiler/types.ts';

type TScheme = '$light' | '$dark';
type TLeaf = string | number;

/** Nested tokens. `$light` and `$dark` hold what differs in a scheme. */
export interface TTokenValues {
  readonly [key: string]: TLeaf | TTokenValues;
}

/** What `defineTokens` gives: the same tree with `var(…)` at each leaf. */
export type TTokens<Values> = {
  readonly [Key in keyof Values as Exclude<Key, TScheme>]: Values[Key] extends TLeaf
    ? `var(${string})`
    : TTokens<Values[Key]>;
};

/** Other values for some of the tokens, in both schemes or in one. */
export type TTokenTheme<Values> = {
  readonly [Key in keyof Values as Exclude<Key, TScheme>]?: Values[Key] extends TLeaf
    ? TLeaf
    : TTokenTheme<Values[Key]>;
} & { readonly [Key in TScheme]?: TTokenTheme<Values> };

/** `Given`, with `never` at each key that `Values` lacks. */
type TOnly<Given, Values> = {
  readonly [Key in keyof Given]: Key extends TScheme
    ? TOnly<Given[Key], Values>
    : Key extends keyof Values
      ? Values[Key] extends TLeaf
        ? TLeaf
        : Given[Key] extends TLeaf
          ? never
          : TOnly<Given[Key], Values[Key]>
      : never;
};

/** Holds the schemes in `Values` to the tokens beside them. */
export type TCheckedTokens<Values> = string extends keyof Values ? unknown : TOnly<Values, Values>;

/** What every shared value takes. */
export interface TValueOptions {
  /** Shows in the generated name, and tells it apart from a value of equal content. */
  name?: string;
}

export interface TTokensOptions<Values> extends TValueOptions {
  /** Named themes. Each overrides only what it names. */
  themes?: Readonly<Record<string, TTokenTheme<Values>>>;
}

export interface TVariableOptions extends TValueOptions {
  /** Registers it with this type, such as `'<angle>'`, so that it can be animated. Then it needs `initial`. */
  syntax?: string;
  /** Its value where nothing sets it. A number gets no unit. */
  initial?: string | number | TToken;
  /**
   * `false` keeps it from an element's children.
   * @default true
   */
  inherits?: boolean;
}

/** A custom property, which reads as `var(…)`. */
export type TVariable = `var(${string})` & {
  /** The property itself, for keys and inline styles. */
  readonly name: `--${string}`;
};

type TFrame = TDeclarations & { readonly [property: `--${string}`]: TLeaf | TToken | undefined };

/** Declarations by offset. A number is a percentage. */
export type TFrames = {
  readonly [Offset in 'from' | 'to' | number | `${string}%` | `${string},${string}`]?: TFrame;
};

/** The descriptors of one `@font-face` rule, but for the family. */
export type TFontFace = Omit<AtRule.FontFace, 'fontFamily' | 'src'> & { src: string };
