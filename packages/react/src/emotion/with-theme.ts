'use client';

import { createElement, forwardRef, type ElementType, type ForwardRefExoticComponent } from 'react';
import { nameOf } from './name-of.ts';
import { useTheme } from './theme-context.ts';
import type { DistributiveOmit, PropsOf, Theme } from './types.ts';

/** The statics that React reads. They describe the inner component, so the outer must not take them. */
const REACT_STATIC =
  /^(\$\$typeof|render|type|compare|_payload|_init|displayName|defaultProps|(prop|context|childContext)Types?|getDerivedStateFrom\w+|name|length|prototype|caller|arguments)$/;

/** Wraps a component so that it gets the `theme` prop. Refs and statics carry over. */
export function withTheme<C extends Exclude<ElementType, string>>(
  Component: C,
): ForwardRefExoticComponent<DistributiveOmit<PropsOf<C>, 'theme'> & { theme?: Theme }> {
  const Themed = forwardRef((props, ref) =>
    createElement(Component, { theme: useTheme(), ...(ref && { ref }), ...props }),
  );
  Themed.displayName = `WithTheme(${nameOf(Component)})`;
  for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(Component))) {
    if (!REACT_STATIC.test(key)) Object.defineProperty(Themed, key, descriptor);
  }
  return Themed as never;
}
