'use client';

import { fail, hostOf } from '@effcss/core/internal/adapter';
import { deliverSheet, type TSheet } from '@effcss/core/internal/server';
import { useProvider } from '../use-provider.ts';

/** Plain data, since it crosses from a Server Component to the client. */
export interface TDeliveryProps {
  sheet: TSheet;
  /** The settings that the Server Component resolved its names with. */
  pre: string;
  min: boolean;
}

/** Registers what a Server Component compiled with the tree's provider: in the response, and after a navigation. */
export function Delivery({ sheet, pre, min }: TDeliveryProps): null {
  const provider = useProvider();
  if (provider.pre !== pre || provider.min !== min) {
    const attrs = JSON.stringify({ pre: provider.pre, min: provider.min });
    fail(
      `Server Components cannot see the provider's attrs, so their names differ. Call useStyleProvider({ global: true, attrs: ${attrs} }) in a module that they import.`,
    );
  }
  deliverSheet(hostOf(provider), sheet);
  return null;
}
