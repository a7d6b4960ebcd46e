import { useStyleProvider, type TProviderOptions } from '@effcss/core';
import { createFlusher } from '@effcss/core/internal/server';
import { createElement, type ReactElement, type ReactNode } from 'react';
import { currentPage } from './gatsby/current-page.ts';
import { isSlice, withOwnTags } from './gatsby/slices.ts';
import { StyleProvider } from './style-provider.ts';
import { toElements } from './tag-elements.ts';

/**
 * Gives each page a provider. Re-export it from `gatsby-ssr` and `gatsby-browser`, or call it there with options.
 * @example export const wrapRootElement = (args) => wrap(args, { persist: true });
 */
export function wrapRootElement(
  { element, pathname }: { element: ReactNode; pathname?: string },
  pluginOptions: TProviderOptions & { plugins?: unknown } = {},
): ReactElement {
  const { plugins: _, ...options } = pluginOptions;
  if (typeof window === 'undefined' && pathname === undefined && isSlice(element)) return withOwnTags(element, options);
  const provider = useStyleProvider(options);
  // A page's `Head` is wrapped too, with no path.
  if (typeof window === 'undefined' && pathname !== undefined) currentPage().enterWith(provider);
  return createElement(StyleProvider, { provider }, element);
}

/** Puts the page's CSS in its `<head>`. Re-export it from `gatsby-ssr`. */
export function onRenderBody({ setHeadComponents }: { setHeadComponents(components: ReactNode[]): void }): void {
  // `gatsby develop` renders an empty page, with no provider.
  const provider = currentPage().getStore();
  if (provider) setHeadComponents(toElements(createFlusher(provider)('head')));
}

// Node 20 follows only the promises that are made once the storage is in use.
if (typeof window === 'undefined') currentPage().enterWith(undefined);
