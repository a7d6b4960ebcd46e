import type { TRules, TRulesFor, TToken, TUnchecked } from '../compiler/types.ts';
import type { TBemPath, TFalsy, TPath } from '../resolver/contract.ts';

/** Anything that carries a contract: a maker, or what extraction leaves of one. */
export interface THasContract<T> {
  /** Carries the contract for the compiler. It has no value. */
  readonly '~contract'?: T;
}

/**
 * What a string is to the type of a maker's result. TypeScript cannot spread `string`, but it can spread this,
 * so `{ ...a(utils), ...b(utils) }` compiles although a maker may return CSS text.
 */
declare class CssText {
  private constructor();
  charCodeAt(index: number): number;
}

/** What a maker returns: a style object, or CSS text. */
export type TStyles = TRules | CssText;

export interface TGeneralUtils<T> {
  /**
   * The scoped selector for a path of the contract.
   * @example { [select('card.size:s')]: { padding: 4 } }
   */
  select: <C = T>(path: NoInfer<TPath<C>>) => string;
  /**
   * The scoped selector for a path of a BEM contract: block, element, modifier, value.
   * @example { [bem('card.logo.w.s')]: { width: 16 }, [bem('card..rounded')]: { borderRadius: 8 } }
   */
  bem: <C = T>(path: NoInfer<TBemPath<C>>) => string;
  /**
   * Another sheet's selector, checked against that sheet's contract. It matches classes and attributes alike.
   * @example { [`${select('toolbar')} ${ref(button, 'button')}`]: { margin: 0 } }
   */
  ref: <C>(maker: THasContract<C>, path: NoInfer<TPath<C>>) => string;
  /**
   * Makes rules for each entry of an object or array, and joins them.
   * @example each({ s: 4, l: 12 }, (size, gap) => ({ [select(`gap:${size}`)]: { gap } }))
   */
  each: {
    <const V, C = T>(items: readonly V[], make: (index: number, value: V) => TRulesFor<C> | TFalsy): TRules;
    <const O extends object, C = T>(
      entries: O,
      make: (key: `${keyof O & (string | number)}`, value: O[keyof O]) => TRulesFor<C> | TFalsy,
    ): TRules;
  };
  /**
   * Makes rules for each of 1 to `count`, and joins them.
   * @example range(3, (n) => ({ [select(`span:${n}`)]: { gridColumn: `span ${n}` } }))
   */
  range: <N extends number, C = T>(count: N, make: (step: TSteps<N>) => TRulesFor<C> | TFalsy) => TRules;
  /**
   * One set of rules or the other.
   * @example { ...when(compact, { padding: 2 }, { padding: 8 }) }
   */
  when: <C = T>(condition: unknown, rules: TRulesFor<C>, otherwise?: TRulesFor<C>) => TRules;
  /**
   * Merges deeply, joins arrays and skips falsy arguments. It changes none of them.
   * @example merge(base(utils), wide && { [select('card')]: { width: '100%' } })
   */
  merge: <C = T>(...sources: (TStyles | TUnchecked<C> | TToken | TFalsy | 0)[]) => TRules;
}

/** 1 to `N` as literals, so that steps fit a contract; `number` when `N` is not a small whole literal. */
type TSteps<N extends number, Seen extends unknown[] = [], Steps = never> = number extends N
  ? number
  : Seen['length'] extends N
    ? Steps
    : Seen['length'] extends 100
      ? number
      : TSteps<N, [...Seen, 0], Steps | [...Seen, 0]['length']>;
