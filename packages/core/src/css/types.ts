// These names are Emotion's, so that type imports move over with the rest.
import type { PropertiesFallback, Pseudos } from 'csstype';
import type { TToken } from '../compiler/types.ts';

/** A style as nested CSS text. The shape is Emotion's, so either library can interpolate the other's. */
export interface SerializedStyles {
  name: string;
  styles: string;
  /** The keyframes that it uses. */
  next?: SerializedStyles;
}

/** Stands for an animation's name in a style, and brings its `@keyframes` rule along. */
export type Keyframes = { name: string; styles: string; anim: number; toString(): string } & string;

/** A styled component, which stands for its own selector in a style. */
export interface ComponentSelector {
  readonly __emotion_styles: unknown;
}

type TProperties = PropertiesFallback<number | string>;
type TDeclarations = {
  [P in keyof TProperties]: TProperties[P] | readonly Extract<TProperties[P], string>[] | TToken;
};
type TPseudos = { [P in Pseudos]?: CSSObject };

/** A style object: declarations, nested rules and at-rules. */
export interface CSSObject extends TDeclarations, TPseudos {
  [key: string]: CSSInterpolation;
}

type TPlain =
  | null
  | undefined
  | boolean
  | number
  | string
  | TToken
  | ComponentSelector
  | Keyframes
  | SerializedStyles
  | CSSObject;

/** What `css` takes. */
export type CSSInterpolation = TPlain | readonly CSSInterpolation[];

export type ArrayCSSInterpolation = readonly CSSInterpolation[];

export type ArrayInterpolation<Props = unknown> = readonly Interpolation<Props>[];

export type FunctionInterpolation<Props = unknown> = (props: Props) => Interpolation<Props>;

/** What `css` takes, and functions from `Props` to that. */
export type Interpolation<Props = unknown> = TPlain | FunctionInterpolation<Props> | readonly Interpolation<Props>[];

/** What `cx` takes: class strings, lists, and objects whose keys count when their values are truthy. */
export type ClassNamesArg =
  | undefined
  | null
  | string
  | boolean
  | { readonly [className: string]: boolean | null | undefined }
  | readonly ClassNamesArg[];

export type ArrayClassNamesArg = ClassNamesArg[];

/** A function of styles that is also a template tag. */
export interface TStyleTag<Result> {
  (template: TemplateStringsArray, ...values: CSSInterpolation[]): Result;
  (...styles: CSSInterpolation[]): Result;
}

export interface TCssFunctions {
  /** Adds a style and returns its class. */
  css: TStyleTag<string>;
  /** Joins classes. Those made by `css` merge into one, in which the later wins. */
  cx: (...classNames: ClassNamesArg[]) => string;
  /** Adds an animation and returns its name. */
  keyframes: TStyleTag<string>;
}

/** Stands for the styles of one instance. */
export interface EmotionCache {
  readonly key: string;
  readonly nonce?: string;
}
