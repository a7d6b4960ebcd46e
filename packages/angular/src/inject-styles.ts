import { effect, isSignal, type Signal } from '@angular/core';
import type { TStyleSheetMaker } from '@effcss/core';
import {
  attachRoot,
  attrsResolver,
  classResolver,
  type TAnyResolver,
  type TAttrsResolver,
  type TClassResolver,
  type TResolverOf,
} from '@effcss/core/internal/adapter';
import { injectAttachedProvider } from './shadow-roots';

type TMakerOrSignal<C> = TStyleSheetMaker<C> | Signal<TStyleSheetMaker<C>>;

function injectResolver<C, R>(resolverOf: TResolverOf<C, R>, maker: TMakerOrSignal<C>): TAnyResolver<C, R> {
  const provider = injectAttachedProvider(attachRoot);
  const current = (): TAnyResolver<C, R> =>
    resolverOf(provider, (isSignal(maker) ? maker() : maker) as TStyleSheetMaker<C>);
  // A sheet of global rules is never resolved, so it is registered here. An input has no value yet, and must wait.
  if (isSignal(maker)) effect(() => void current());
  else current();
  return (...selectors) => current()(...selectors);
}

/**
 * Puts a maker's sheet on the page, and returns a function from its selectors to classes.
 * Given a signal, such as an input, that function follows it.
 * @example
 * protected readonly s = injectStyles(card);
 * // <div [class]="s('card', wide() && 'card.size:l')"></div>
 */
export const injectStyles = <C = unknown>(maker: TMakerOrSignal<C>): TClassResolver<C> =>
  injectResolver(classResolver, maker);

/**
 * As `injectStyles`, but the function gives data attributes. Templates cannot spread attributes, so this is for
 * elements that code sets up; in a template, use the `effcss` directive.
 */
export const injectAttrs = <C = unknown>(maker: TMakerOrSignal<C>): TAttrsResolver<C> =>
  injectResolver(attrsResolver, maker);
