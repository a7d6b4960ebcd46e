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
