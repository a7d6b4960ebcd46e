'use client';

import { DEFAULT_KEY, toStyle, type SerializedStyles } from '@effcss/core/internal/emotion';
import type { ReactNode } from 'react';
import { useScope } from '../emotion/use-scope.ts';

export interface TStyleDeliveryProps {
  /** Plain data, since it crosses from a Server Component to the client. */
  styles: SerializedStyles[];
  children?: ReactNode;
}

/** Adds a Server Component's styles to the tree's provider, where client components can also merge them. */
export function StyleDelivery({ styles, children }: TStyleDeliveryProps): ReactNode {
  const scope = useScope();
  for (const style of styles) scope.use(toStyle(style.styles, style.next), DEFAULT_KEY);
  return children;
}
