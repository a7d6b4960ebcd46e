'use client';

import { receiveValues, type TValueData } from '@effcss/core/internal/server';
import { useContext, type ReactNode } from 'react';
import { ProviderContext } from '../context.ts';

export interface TValueDeliveryProps {
  /** Plain data, since it crosses from a Server Component to the client. */
  values: TValueData[];
  children?: ReactNode;
}

/** Adds the shared values that a Server Component used to the tree's provider. */
export function ValueDelivery({ values, children }: TValueDeliveryProps): ReactNode {
  receiveValues(useContext(ProviderContext), values);
  return children;
}
