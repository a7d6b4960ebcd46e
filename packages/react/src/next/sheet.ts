import type { TStyleSheetMaker } from '@effcss/core';
import type { ReactNode } from 'react';
import { useStyles } from '../use-styles.ts';

export interface TSheetProps {
  /** The maker whose CSS the page needs. */
  of: TStyleSheetMaker;
}

/**
 * Delivers a sheet from a Server Component, where `useStyles` and `useAttrs` only resolve names. It adds nothing to
 * the DOM, and the maker stays out of the browser's bundle. It does no harm in a Client Component.
 * @example
 * const s = useStyles(card);
 * return <div className={s('card')}><Sheet of={card} /></div>;
 */
export function Sheet({ of }: TSheetProps): ReactNode {
  useStyles(of);
  return null;
}
