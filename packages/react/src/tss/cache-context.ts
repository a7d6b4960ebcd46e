'use client';

import { createElement, useContext, type Context, type ReactElement, type ReactNode } from 'react';
import { sharedContext } from '../shared-context.ts';
import type { TCache } from './types.ts';

export const CacheContext: Context<TCache | undefined> = /* @__PURE__ */ sharedContext<TCache | undefined>(
  'effcss.react.tss-cache.v1',
  undefined,
);

/** Says where the styles of the hooks below go, apart from the tree's other styles. With no `value` it changes nothing. */
export function TssCacheProvider({ value, children }: { value?: TCache; children?: ReactNode }): ReactElement {
  const outer = useContext(CacheContext);
  return createElement(CacheContext.Provider, { value: value ?? outer }, children);
}
