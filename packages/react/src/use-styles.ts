'use client';

// Sheets are registered while rendering. A server runs no effect, the order is then the same on both sides, and
// registering twice changes nothing, so a render that React repeats or throws away is safe.
import type { TStyleSheetMaker } from '@effcss/core';
import {
  attrsResolver,
  classResolver,
  isDev,
  type TAttrsResolver,
  type TClassResolver,
} from '@effcss/core/internal/adapter';
import { useContext } from 'react';
import { ProviderContext } from './context.ts';
import { useHotReload } from './use-hot-reload.ts';

function useResolver<R extends object>(resolver: R): R {
  if (isDev && process.env.NODE_ENV !== 'production') useHotReload(resolver);
  return resolver;
}

/**
 * Puts a maker's sheet on the page, before any effect runs, and returns a function from its selectors to classes.
 * That function stays the same for as long as the maker and the provider do.
 * @example
 * const s = useStyles(card);
 * return <div className={s('card', wide && 'card.size:l')} />;
 */
export const useStyles = <C = unknown>(maker: TStyleSheetMaker<C>): TClassResolver<C> =>
  useResolver(classResolver(useContext(ProviderContext), maker));

/**
 * As `useStyles`, but the function gives data attributes, which leaves `className` free.
 * @example
 * const attrs = useAttrs(card);
 * return <div {...attrs({ card: { size: 'l' } })} />;
 */
export const useAttrs = <C = unknown>(maker: TStyleSheetMaker<C>): TAttrsResolver<C> =>
  useResolver(attrsResolver(useContext(ProviderContext), maker));
