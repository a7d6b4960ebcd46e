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
import { createMemo, onCleanup, untrack, useContext } from 'solid-js';
import { ProviderContext } from './context.ts';

function useResolver<C, R>(resolverOf: TResolverOf<C, R>, maker: TStyleSheetMaker<C>): TAnyResolver<C, R> {
  const source = useContext(ProviderContext);
  const current = createMemo(() => {
    const resolver = resolverOf(source(), maker);
    if (isDev && process.env.NODE_ENV !== 'production') onCleanup(holdSheet(resolver, (import.meta as THotMeta).hot));
    return resolver;
  });
  // A sheet of global rules is never resolved, so it is registered here, and a maker that fails throws here.
  untrack(current);
  return (...selectors) => current()(...selectors);
}

/**
 * Puts a maker's sheet on the page, and returns a function from its selectors to classes.
 * An accessor would look like a maker, so for one that changes write `createMemo(() => useStyles(props.sheet))`.
 * @example
 * const s = useStyles(card);
 * return <div class={s('card', wide() && 'card.size:l')} />;
 */
export const useStyles = <C = unknown>(maker: TStyleSheetMaker<C>): TClassResolver<C> =>
  useResolver(classResolver, maker);

/**
 * As `useStyles`, but the function gives data attributes, which leaves `class` free.
 * @example
 * const attrs = useAttrs(card);
 * return <div {...attrs({ card: { size: 'l' } })} />;
 */
export const useAttrs = <C = unknown>(maker: TStyleSheetMaker<C>): TAttrsResolver<C> =>
  useResolver(attrsResolver, maker);
