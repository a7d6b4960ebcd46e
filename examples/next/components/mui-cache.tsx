'use client';

import { AppRouterCacheProvider } from '@mui/material-nextjs/v16-appRouter';
import type { ReactNode } from 'react';

/** MUI's usual set-up, which delivers its own CSS. An app that uses MUI on every route has it in the root layout. */
export function MuiCache({ nonce, children }: { nonce?: string; children: ReactNode }): ReactNode {
  // A navigation is a request with a new nonce, but the page still has its first policy.
  const ofPage = typeof document === 'undefined' ? nonce : document.querySelector<HTMLElement>('[nonce]')?.nonce;
  return <AppRouterCacheProvider options={{ nonce: ofPage }}>{children}</AppRouterCacheProvider>;
}
