import type { TStyleSheetMaker } from '@effcss/core';
import type { TAnyRecipe } from '@effcss/core/internal/adapter';
import { isRecipe } from '@effcss/core/internal/server';
import { createElement, type ReactNode } from 'react';
import { useStyles } from '../use-styles.ts';

export interface TSheetProps {
  /** The maker whose CSS the page needs, or a recipe, for the variants that have been chosen before this renders. */
  of: TStyleSheetMaker | TAnyRecipe;
}

function MakerSheet({ of }: { of: TStyleSheetMaker }): ReactNode {
  useStyles(of);
  return null;
}

/**
 * Delivers CSS from a Server Component, where `useStyles`, `useAttrs` and recipes only resolve names. It adds nothing to
 * the DOM, and the maker or recipe stays out of the browser's bundle. It does no harm in a Client Component.
 * @example
 * const s = useStyles(card);
 * return <div className={s('card')}><Sheet of={card} /></div>;
 */
export function Sheet({ of }: TSheetProps): ReactNode {
  return isRecipe(of) ? null : createElement(MakerSheet, { of });
}
