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
