'use client';

import { DEFAULT_KEY, toStyle, type SerializedStyles } from '@effcss/core/internal/emotion';
import { receiveValues, type TValueData } from '@effcss/core/internal/server';
import { useContext, type ReactNode } from 'react';
import { ProviderContext } from '../context.ts';
import { useScope } from '../emotion/use-scope.ts';

export interface TStyleDeliveryProps {
  /** Plain data, since it crosses from a Server Component to the client. */
  styles: SerializedStyles[];
  values?: TValueData[];
  children?: ReactNode;
}

/** Adds a Server Component's styles to the tree's provider, where client components can also merge them. */
export function StyleDelivery({ styles, values, children }: TStyleDeliveryProps): ReactNode {
  const scope = useScope();
  const provider = useContext(ProviderContext);
  if (values) receiveValues(provider, values);
  for (const style of styles) scope.use(toStyle(style.styles, style.next), DEFAULT_KEY);
  return children;
}
