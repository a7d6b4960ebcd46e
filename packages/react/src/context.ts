'use client';

import type { IStyleProvider } from '@effcss/core';
import type { Context } from 'react';
import { sharedContext } from './shared-context.ts';

/** The tree's provider, if it was given one. This module knows no default, so reading it ships no utilities. */
export const ProviderContext: Context<IStyleProvider | undefined> = /* @__PURE__ */ sharedContext<
  IStyleProvider | undefined
>('effcss.react.provider.v1', undefined);
