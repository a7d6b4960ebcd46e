import type { TStyleSheetMaker } from '@effcss/core';
import {
  attrsResolver,
  classResolver,
  holdSheet,
  isDev,
  type TAnyResolver,
  type TAttrsResolver,
  type TClassResolver,
  type TResolverOf,
  type THotMeta,
} from '@effcss/core/internal/adapter';
import { getSource } from './context.ts';

function useResolver<C, R>(resolverOf: TResolverOf<C, R>, maker: TStyleSheetMaker<C>): TAnyResolver<C, R> {
  const source = getSource();
  const current = (): TAnyResolver<C, R> => resolverOf(source(), maker);
  // A sheet of global rules is never resolved, so it is registered now and with each new provider.
  // Inside `$derived` that needs no effect: the whole call is repeated.
  current();
  if (!$effect.tracking()) $effect.pre(() => void current());
  if (isDev && process.env.NODE_ENV !== 'production')
    $effect(() => holdSheet(current(), (import.meta as THotMeta).hot));
  return (...selectors) => current()(...selectors);
}

/**
 * Puts a maker's sheet on the page, and returns a function from its selectors to classes.
 * For a maker that changes, write `$derived(useStyles(sheet))`.
 * @example
 * const s = useStyles(card);
 * // <div class={s('card', wide && 'card.size:l')}></div>
 */
export const useStyles = <C = unknown>(maker: TStyleSheetMaker<C>): TClassResolver<C> =>
  useResolver(classResolver, maker);

/**
 * As `useStyles`, but the function gives data attributes, which leaves `class` free.
 * @example
 * const attrs = useAttrs(card);
 * // <div {...attrs({ card: { size: 'l' } })}></div>
 */
export const useAttrs = <C = unknown>(maker: TStyleSheetMaker<C>): TAttrsResolver<C> =>
  useResolver(attrsResolver, maker);
