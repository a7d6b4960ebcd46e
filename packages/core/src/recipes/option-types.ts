// A call's options are inferred whole, as `Given`. What they should have been, and the recipe's type, follow from that.
import type { TCheckedStyle } from './style-types.ts';
import type { TAnyRecipe, TClosed, TOptionalProps, TPartsOf } from './types.ts';

type TAt<T, Key> = T extends unknown ? (Key extends keyof T ? Exclude<T[Key], null | undefined> : never) : never;
type TKeys<T> = T extends unknown ? keyof T : never;
type TItems<T> = T extends readonly (infer Item)[] ? Item : T;

/** As `TAt`, but `unknown` stays so: an editor that asks for completions infers nothing. */
type TWritten<T, Key> = Key extends keyof T ? T[Key] : unknown;

type TInherited<Given> = TPartsOf<TItems<TAt<Given, 'extend'>>>;

/** What a caller passes for a key of a variant. */
type TValueOf<Key> = Key extends 'true' | 'false'
  ? boolean
  : Key extends `${infer Numeric extends number}`
    ? Key | (number extends Numeric ? never : Numeric)
    : Key;

type TMerged<Variants, Inherited> = {
  [Name in TKeys<Variants> | TKeys<Inherited>]: TValueOf<TKeys<TAt<Variants, Name>>> | TAt<Inherited, Name>;
} & {};

/** The condition keeps this name, and with it all the styles, out of hovers. */
export type TContract<Given> = [Given] extends [unknown]
  ? TMerged<TAt<Given, 'variants'>, TInherited<Given>['contract']>
  : never;

export type TCondition<Given> = Extract<TKeys<TAt<Given, 'conditions'>> | TInherited<Given>['condition'], string>;
export type TNeeded<Given> = Extract<TItems<TAt<Given, 'requiredVariants'>> | TInherited<Given>['needed'], PropertyKey>;
export type TSlot<Given> = Extract<TItems<TAt<Given, 'slots'>> | TInherited<Given>['slot'], string>;

type TCheckedSlots<Styles, Slot extends string> = unknown extends Styles
  ? Record<string, TCheckedStyle<unknown>>
  : { [Name in Slot]?: TCheckedStyle<TWritten<Styles, Name>> } & {
      [Name in Exclude<keyof Styles, Slot>]?: `${Name & string} is not one of the slots.`;
    };

/** One style, or with slots an object of them. */
type TStyles<Styles, Slot extends string> = [Slot] extends [never]
  ? TCheckedStyle<Styles>
  : Styles extends null | undefined
    ? Styles
    : TCheckedSlots<Styles, Slot>;

type TValues<Values, Slot extends string> = Values extends object
  ? { [Value in keyof Values]: TStyles<Values[Value], Slot> }
  : Record<string, TStyles<unknown, Slot>>;

type TVariants<Variants, Slot extends string> = unknown extends Variants
  ? Record<string, TValues<unknown, Slot>>
  : { [Name in keyof Variants]: Name extends 'css' ? never : TValues<Variants[Name], Slot> };

type TCompound<Compound, Contract, Slot extends string> = {
  [Name in keyof Contract]?: Contract[Name] | readonly Contract[Name][] | undefined;
} & {
  /** The styles for when all of this compound's variants match. */
  css: TStyles<TWritten<Compound, 'css'>, Slot>;
};

type TCompounds<Compounds, Contract, Slot extends string> = Compounds extends readonly unknown[]
  ? { readonly [Index in keyof Compounds]: TCompound<Compounds[Index], Contract, Slot> }
  : readonly TCompound<unknown, Contract, Slot>[];

type TConditionKey = `@${string}` | `${string}&${string}`;

type TConditions<Conditions> = unknown extends Conditions
  ? Record<string, TConditionKey>
  : {
      [Name in keyof Conditions]: Name extends 'base'
        ? never
        : string extends Conditions[Name]
          ? string
          : TConditionKey;
    };

interface TOptions<Given, Slot extends string, Parent> {
  /** The styles that always apply. */
  base?: TStyles<TWritten<Given, 'base'>, Slot>;
  /**
   * The styles of each value of each variant. Of two variants the later wins. The keys `true` and `false` make a
   * boolean, which is `false` when omitted.
   * @example { size: { s: { padding: 4 }, l: { padding: 12 } }, loud: { true: { fontWeight: 700 } } }
   */
  variants?: TVariants<TWritten<Given, 'variants'>, Slot>;
  /**
   * Styles for combinations of values, which win over the variants. A list means any of its values.
   * @example [{ size: ['s', 'l'], loud: true, css: { color: 'red' } }]
   */
  compoundVariants?: TCompounds<TWritten<Given, 'compoundVariants'>, TContract<Given>, Slot>;
  /** The values for variants that a call omits, plain or by condition. `null` turns an inherited one off. */
  defaultVariants?: TClosed<TOptionalProps<TContract<Given>, TCondition<Given>>>;
  /** The variants that a caller must pass. */
  requiredVariants?: readonly (keyof TContract<Given>)[];
  /**
   * Named at-rules or `&` selectors. A variant then also takes `{ base, wide }`, where a conditional value applies on
   * top of the plain one. Of two conditions the later wins.
   * @example { wide: '@media (width >= 48rem)', open: '[aria-expanded="true"] &' }
   */
  conditions?: TConditions<TWritten<Given, 'conditions'>>;
  /** A recipe or a list of them, whose styles, variants, defaults and conditions this one inherits and overrides. */
  extend?: Parent | readonly Parent[];
  /** A word to show in its classes and in errors. */
  name?: string;
  /** The cascade layer for its rules, such as `'components'`. */
  layer?: string;
}

interface TSlotOptions<Given> extends TOptions<
  Given,
  [TSlot<Given>] extends [never] ? string : TSlot<Given>,
  TAnyRecipe & { readonly slots: object }
> {
  /** The names of its elements, beside those that it inherits. Every style is an object with these keys. */
  slots?: readonly string[];
}

/** Is `Expected`. The other branch is never taken, and is there for TypeScript to infer `Given` from. */
type TInferring<Given, Expected> = [Given] extends [never] ? Given : NoInfer<Expected>;

export type TRecipeOptions<Given> = TInferring<Given, TOptions<Given, never, TAnyRecipe & { readonly slots?: never }>>;

export type TSlotRecipeOptions<Given> = TInferring<Given, TSlotOptions<Given>>;
