'use client';

import { treeHost } from '@effcss/core/internal/adapter';
import { receiveParts, receiveValues, type TPartData, type TValueData } from '@effcss/core/internal/server';
import { useContext, type ReactNode } from 'react';
import { ProviderContext } from '../context.ts';

export interface TRecipeDeliveryProps {
  /** Plain data, since it crosses from a Server Component to the client. */
  parts: TPartData[];
  /** The shared values that they use. */
  values: TValueData[];
  children?: ReactNode;
}

/** Adds what a Server Component used of recipes to the tree's provider: in the response, and after a navigation. */
export function RecipeDelivery({ parts, values, children }: TRecipeDeliveryProps): ReactNode {
  const provider = useContext(ProviderContext);
  receiveValues(provider, values);
  receiveParts(treeHost(provider), parts);
  return children;
}
