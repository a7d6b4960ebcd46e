import { compileSheet } from '@effcss/core/internal/server';
import { createElement, type ReactNode } from 'react';
import type { TSheetProps } from '../next/sheet.ts';
import { Delivery } from './delivery.ts';
import { requestProvider } from './request-provider.ts';

/** `<Sheet>` in a Server Component. The maker runs here, and only its result goes to the client. */
export function Sheet({ of }: TSheetProps): ReactNode {
  const { pre, min } = requestProvider();
  return createElement(Delivery, { sheet: compileSheet(of), pre, min });
}
