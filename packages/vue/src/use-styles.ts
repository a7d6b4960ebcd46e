import type { TStyleSheetMaker } from '@effcss/core';
import {
  attachRoot,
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
import { getCurrentInstance, inject, ssrContextKey, toRaw, unref, watch, watchEffect, type Ref } from 'vue';
import { announced, keepRootAttrs } from './server-attrs.ts';
import { injectAttachedSource } from './shadow-root.ts';

/** A getter would look like a maker, so it must come as a ref: `toRef(() => props.sheet)`. */
type TMakerOrRef<C> = TStyleSheetMaker<C> | Readonly<Ref<TStyleSheetMaker<C>>>;

function useResolver<C, R>(resolverOf: TResolverOf<C, R>, maker: TMakerOrRef<C>): TAnyResolver<C, R> {
  const source = injectAttachedSource(attachRoot);
  const current = (): TAnyResolver<C, R> => resolverOf(source(), toRaw(unref(maker)));
  // A sheet of global rules is never resolved, so it is registered now and after each change. A server does not watch.
  current();
  watch(current, () => {});
  if (isDev && process.env.NODE_ENV !== 'production') {
    watchEffect((onCleanup) => onCleanup(holdSheet(current(), (import.meta as THotMeta).hot)));
  }
  return (...selectors) => current()(...selectors);
}

/**
 * Puts a maker's sheet on the page, and returns a function from its selectors to classes.
 * Given a ref, that function follows it.
 * @example
 * const s = useStyles(card);
 * // <div :class="s('card', wide && 'card.size:l')" />
 */
export const useStyles = <C = unknown>(maker: TMakerOrRef<C>): TClassResolver<C> => useResolver(classResolver, maker);

/**
 * As `useStyles`, but the function gives data attributes, which leaves `class` free.
 * @example
 * const attrs = useAttrs(card);
 * // <div v-bind="attrs({ card: { size: 'l' } })" />
 */
export function useAttrs<C = unknown>(maker: TMakerOrRef<C>): TAttrsResolver<C> {
  const resolve = useResolver(attrsResolver, maker);
  const instance = getCurrentInstance();
  if (!instance || !inject(ssrContextKey, null)) return resolve;
  keepRootAttrs(instance);
  return (...selectors) => announced(resolve(...selectors));
}
