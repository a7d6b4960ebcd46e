import type { Properties } from 'csstype';

/** An object or function that stands for a CSS value. */
export interface TToken {
  [Symbol.toPrimitive](hint?: string): string;
}

type TNothing = null | undefined | boolean;
type TSubstitution = `${string}${'var' | 'env' | 'attr' | 'if'}(${string}`;
type TImportant<V> = V extends string ? `${V}${' ' | ''}!important` : never;
type TSingleValue<V> = V | TImportant<V> | TSubstitution | TToken | TNothing;
type TValue<V> = TSingleValue<V> | readonly TSingleValue<V>[];
type TKnownProperties = Properties<number | (string & {})>;

/** The properties that csstype knows, with their keyword values checked. */
export type TDeclarations = { readonly [P in keyof TKnownProperties]?: TValue<TKnownProperties[P]> };

type TAnyValue = string | number | TToken | TNothing;

/** A style object: declarations, nested rules and at-rules. */
export interface TRules extends TDeclarations {
  readonly [key: string]: TAnyValue | TRules | readonly (TAnyValue | TRules)[];
}

/**
 * Any object but a promise: the first kind takes literals, and the second all others. `any` and `unknown` would end the
 * completions. Both kinds pass for `TRules`, so a maker with no contract can be part of one that has one.
 */
type TAnyRules = { readonly [key: string]: {} | null | undefined; then?: never } | (object & { then?: never });

/** What passes for rules beside `TRules`, which gives the completions: nothing, unless `T` is no contract. */
export type TUnchecked<T> = T extends object ? never : TAnyRules;

/**
 * The rules that a utility takes. Its signature passes the contract as the default of a type parameter, so that the
 * utilities of one contract fit a maker of any other.
 */
export type TRulesFor<T> = TRules | TUnchecked<T>;
