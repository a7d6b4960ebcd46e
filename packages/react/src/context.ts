'use client';

import type { IStyleProvider } from '@effcss/core';
import { createContext, type Context } from 'react';

/** The tree's provider, if it was given one. This module knows no default, so reading it ships no utilities. */
export const ProviderContext: Context<IStyleProvider | undefined> = /* @__PURE__ */ createContext<
  IStyleProvider | undefined
>(undefined);
