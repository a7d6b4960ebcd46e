'use client';

import { createContext, createElement, type Context, type ReactElement, type ReactNode } from 'react';
import type { TCache } from './types.ts';

export const CacheContext: Context<TCache | undefined> = /* @__PURE__ */ createContext<TCache | undefined>(undefined);

/** Says where the styles of the hooks below go, apart from the tree's other styles. */
export const TssCacheProvider = ({ value, children }: { value: TCache; children?: ReactNode }): ReactElement =>
  createElement(CacheContext.Provider, { value }, children);
