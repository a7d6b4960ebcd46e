// Gatsby renders a slice once, apart from any page, and stitches its HTML into each. So it has to carry its own CSS.
import { createProvider, type TProviderOptions } from '@effcss/core';
import { createPartFlusher } from '@effcss/core/internal/server';
import { createElement, isValidElement, lazy, type ReactElement, type ReactNode } from 'react';
import { StyleProvider } from '../style-provider.ts';
import { toElements } from '../tag-elements.ts';

/** Other plugins may have wrapped the slice already. */
export const isSlice = (element: ReactNode): boolean =>
  isValidElement<{ children?: ReactNode }>(element) &&
  ('sliceContext' in element.props || [element.props.children].flat().some(isSlice));

export function withOwnTags(slice: ReactNode, options: TProviderOptions): ReactElement {
  // The state and the appearance script are the page's to send.
  const provider = createProvider({ ...options, noscript: true, persist: false });
  const flush = createPartFlusher(provider);
  // This suspends once, so it is ahead of the slice in the HTML but rendered after it.
  const Tags = lazy(() => Promise.resolve({ default: () => toElements(flush('body')) }));
  return createElement(StyleProvider, { provider }, createElement(Tags), slice);
}
