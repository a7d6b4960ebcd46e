import type { IStyleProvider } from '@effcss/core';
import { acrossCopies } from '@effcss/core/internal/adapter';
import { createContext, type Context } from 'solid-js';

/** Reads the tree's provider, if it was given one. A function, so that readers follow a change of the prop. */
export type TProviderSource = () => IStyleProvider | undefined;

export const ProviderContext: Context<TProviderSource> = /* @__PURE__ */ acrossCopies(
  'effcss.solid.provider.v1',
  createContext,
  () => createContext<TProviderSource>(() => undefined),
);
