// Checks a style as it was written. No fixed type could take `string` and refuse a wrong keyword.
import type { TDeclarations, TRules, TToken } from '../compiler/types.ts';

type TNothing = null | undefined | boolean;
type TAnyValue = string | number | TToken | TNothing;

type TNestedKey = `${string}${'&' | ':' | '@' | '.' | '#' | '[' | '*' | '>' | '+' | '~' | ',' | ' '}${string}`;

/** csstype lets these take any text, but a lone word in them can only be a keyword. */
type TKeywordProperty =
  | `${'align' | 'justify' | 'place'}${'Content' | 'Items' | 'Self'}`
  | `${string}${'color' | 'Color'}`
  | `${'border' | 'font' | 'outline'}Style`
  | `overflow${'' | 'X' | 'Y'}`
  | 'cursor'
  | 'display'
  | 'flexFlow'
  | 'fontWeight'
  | 'textDecorationLine'
  | 'textTransform'
  | 'touchAction'
  | 'verticalAlign'
  | 'whiteSpace';

type TNoLoneWord = '' | `${'#' | '-' | '+' | '.' | number}${string}` | `${string}${' ' | '(' | '!'}${string}`;

/** The types among `Values` that stand for many texts, such as `string` and those of template literals. */
type TWidened<Values> = Values extends string ? ({} extends Record<Values, 1> ? Values : never) : never;

type TWords<Values> = Values extends TNoLoneWord | TWidened<Values> ? never : Extract<Values, string>;

type TKeywords<Property extends keyof TDeclarations> = TWords<TDeclarations[Property]>;

type TCheckedKeyword<Value, Property extends keyof TDeclarations> =
  Lowercase<TWords<Value>> extends Lowercase<TKeywords<Property>> ? Value : TKeywords<Property>;

/** `Value` if it suits `Property`, and else what does. */
type TCheckedValue<Value, Property extends keyof TDeclarations> = Value extends readonly (infer Item)[]
  ? readonly TCheckedValue<Item, Property>[]
  : Value extends TWidened<Value>
    ? Value
    : Value extends TDeclarations[Property]
      ? Property extends TKeywordProperty
        ? TCheckedKeyword<Value, Property>
        : Value
      : Value extends TAnyValue
        ? TDeclarations[Property]
        : `${Property} takes text, a number or a token.`;

/**
 * TypeScript gives a computed key the values of all the keys beside it, so it may hold a value or a style. Below it,
 * only an unknown key is reported in its own place, so a wrong declaration gets another name.
 */
type TCheckedComputed<Value> = Value extends TAnyValue
  ? Value
  : Value extends readonly (infer Item)[]
    ? readonly TCheckedComputed<Item>[]
    : {
        [Key in keyof Value as TRenamed<Value, Key>]: Key extends TNestedKey
          ? TCheckedComputed<Value[Key]>
          : TCheckedKeys<Value>[Key];
      };

type TRenamed<Style, Key extends keyof Style> = string extends Key
  ? Key
  : Key extends TNestedKey
    ? Key
    : Style[Key] extends TCheckedKeys<Style>[Key]
      ? Key
      : `${Key & string} is wrong`;

type TCheckedKeys<Style> = {
  [Key in keyof Style]: Key extends keyof TDeclarations
    ? TCheckedValue<Style[Key], Key>
    : Key extends `--${string}`
      ? TAnyValue | readonly TAnyValue[]
      : Key extends TNestedKey
        ? TCheckedStyle<Style[Key]>
        : string extends Key
          ? TCheckedComputed<Style[Key]>
          : `${Key & string} is not a CSS property. For a nested rule, write '& ${Key & string}'.`;
};

/** `Style` if it is right, and else a type that differs at each wrong key. `TRules` gives editors their completions. */
export type TCheckedStyle<Style> = unknown extends Style
  ? TRules
  : Style extends TNothing
    ? Style
    : Style extends readonly (infer Item)[]
      ? readonly TCheckedStyle<Item>[]
      : Style extends TAnyValue | ((...args: never) => unknown)
        ? TRules & { call?: never }
        : TCheckedKeys<Style>;
