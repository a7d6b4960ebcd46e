import type { TToken } from '../compiler/types.ts';

/** Any recipe or slot recipe. */
export type TAnyRecipe = ((props: never) => unknown) & { readonly variants: object };

/** A value, or with conditions also values by condition. */
type TChosen<Value, Condition extends string> = [Condition] extends [never]
  ? Value
  : Value | { [Name in 'base' | Condition]?: Value | null | undefined };

/** Shows the members of a type in hovers and declarations, in place of its name. */
type TInlined<T> = { [Key in keyof T]: T[Key] } & {};

/** TypeScript reports no unknown key in an object type that has no keys. */
export type TClosed<T> = [keyof T] extends [never] ? { 'no variants'?: never } : T;

export type TOptionalProps<Contract, Condition extends string> = {
  -readonly [Name in keyof Contract]?: TChosen<Contract[Name], Condition> | null | undefined;
};

type TProps<Contract, Condition extends string, Needed> = TInlined<
  [Needed] extends [never]
    ? TOptionalProps<Contract, Condition>
    : TOptionalProps<Omit<Contract, Needed & keyof Contract>, Condition> & {
        [Name in Needed & keyof Contract]: TChosen<Exclude<Contract[Name], undefined>, Condition>;
      }
>;

type TArguments<Contract, Condition extends string, Needed> = [Needed] extends [never]
  ? [props?: TClosed<TProps<Contract, Condition, never>>]
  : [props: TProps<Contract, Condition, Needed>];

type TSplit<Props, Name extends PropertyKey> = Props extends unknown
  ? [variants: TInlined<Pick<Props, Name & keyof Props>>, rest: TInlined<Omit<Props, Name>>]
  : never;

declare const CONDITIONS: unique symbol;

interface TRecipeMembers<Contract, Condition extends string> extends TToken {
  /** Only a type. The props alone would let a recipe lack a condition, since each is optional there. */
  readonly [CONDITIONS]?: Record<Condition, true>;
  /** The values of each variant, for Storybook and the like. Booleans and numbers are listed as such. */
  readonly variants: { readonly [Name in keyof Contract]-?: readonly Exclude<Contract[Name], undefined>[] };
  /**
   * Parts a component's props into this recipe's variants and the rest.
   * @example const [variants, rest] = button.split(props);
   */
  readonly split: <Props extends object & TProps<Contract, Condition, never>>(
    props: Props,
  ) => TSplit<Props, keyof Contract>;
  /** Its selector, for keys in recipes, makers and `css`. For a slot recipe, that of the first slot. */
  toString(): string;
}

/**
 * A function from variants to classes. Write it out to state the contract first: a recipe that lacks one of its
 * variants or values, or has a value more, does not compile.
 * @typeParam Contract - The values of each variant.
 * @typeParam Condition - The names of its conditions.
 * @typeParam Needed - The variants that a caller must pass.
 * @example const button: TRecipe<{ size: 's' | 'l'; loud: boolean }> = recipe({ … });
 */
export interface TRecipe<
  Contract,
  Condition extends string = never,
  Needed extends PropertyKey = never,
> extends TRecipeMembers<Contract, Condition> {
  /** Adds the styles that these variants choose, and gives their classes. `null` turns a default off. */
  (...props: TArguments<Contract, Condition, Needed>): string;
}

/**
 * A function from variants to the classes of each slot. The other parameters are those of `TRecipe`.
 * @example const card: TSlotRecipe<'root' | 'icon', { size: 's' | 'l' }> = slotRecipe({ … });
 */
export interface TSlotRecipe<
  Slot extends string,
  Contract,
  Condition extends string = never,
  Needed extends PropertyKey = never,
> extends TRecipeMembers<Contract, Condition> {
  /** Adds the styles that these variants choose, and gives each slot's classes. `null` turns a default off. */
  (...props: TArguments<Contract, Condition, Needed>): { readonly [Name in Slot]: string };
  /** The selector of each slot, for keys in recipes, makers and `css`. */
  readonly slots: { readonly [Name in Slot]: string };
}

/** The type arguments of either kind of recipe. */
export type TPartsOf<Recipe> = Recipe extends { readonly slots: object }
  ? Recipe extends TSlotRecipe<infer Slot, infer Contract, infer Condition, infer Needed>
    ? { slot: Slot; contract: Contract; condition: Condition; needed: Needed }
    : never
  : Recipe extends TRecipe<infer Contract, infer Condition, infer Needed>
    ? { slot: never; contract: Contract; condition: Condition; needed: Needed }
    : never;

/**
 * The props that a recipe or slot recipe takes.
 * @example type TButtonProps = TVariantProps<typeof button> & { label: string };
 */
export type TVariantProps<Recipe extends TAnyRecipe> = TProps<
  TPartsOf<Recipe>['contract'],
  TPartsOf<Recipe>['condition'],
  TPartsOf<Recipe>['needed']
>;
