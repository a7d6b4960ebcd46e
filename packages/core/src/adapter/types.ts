import type { TStyleSheetMaker } from '../makers/types.ts';
import type { IStyleProvider } from '../provider/types.ts';
import type { TSelector } from '../resolver/contract.ts';

/**
 * Turns selectors of the contract `C` into a class string. It takes paths, lists and objects, and skips falsy ones.
 * @example s('card', wide && 'card.size:l'); s({ card: { size: 'l' } });
 */
export type TClassResolver<C = unknown> = (...selectors: TSelector<C>[]) => string;

/**
 * Turns selectors of the contract `C` into data attributes to spread. It takes what a class resolver takes.
 * @example <div {...attrs('card', wide && 'card.size:l')} />
 */
export type TAttrsResolver<C = unknown> = (...selectors: TSelector<C>[]) => Record<string, string>;

/**
 * What a directive or action takes: a maker, then selectors of its contract.
 * @example [card, 'card', wide && 'card.size:l']
 */
export type TStylesBinding<C = unknown> = readonly [maker: TStyleSheetMaker<C>, ...selectors: TSelector<NoInfer<C>>[]];

/** A class or attribute resolver, by its result. */
export type TAnyResolver<C, Result> = (...selectors: TSelector<C>[]) => Result;

/** `classResolver` or `attrsResolver`. */
export type TResolverOf<C, Result> = (
  provider: IStyleProvider | undefined,
  maker: TStyleSheetMaker<C>,
) => TAnyResolver<C, Result>;
