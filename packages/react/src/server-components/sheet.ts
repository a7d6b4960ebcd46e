import { compileSheet, isExtractedRecipe, isRecipe, usedParts } from '@effcss/core/internal/server';
import { createElement, type ReactNode } from 'react';
import type { TSheetProps } from '../next/sheet.ts';
import { deliverParts } from './deliver-parts.ts';
import { Delivery } from './delivery.ts';
import { requestProvider } from './request-provider.ts';
import { withValues } from './with-values.ts';

/** `<Sheet>` in a Server Component. The maker or the recipe runs here, and only its result goes to the client. */
export function Sheet({ of }: TSheetProps): ReactNode {
  if (isExtractedRecipe(of)) return null;
  if (isRecipe(of)) return deliverParts(usedParts(requestProvider(), of));
  const { pre, min } = requestProvider();
  const sheet = compileSheet(of);
  return withValues(createElement(Delivery, { sheet, pre, min }), sheet.css);
}
