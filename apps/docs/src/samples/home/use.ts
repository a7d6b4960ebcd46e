import type { IStyleProvider } from '@effcss/core';
import { card } from './card.ts';

export interface Choice {
  size: 's' | 'l';
  featured: boolean;
  sale: boolean;
}

export function classesFor(
  { cx }: IStyleProvider,
  { size, featured, sale }: Choice,
): Record<string, string> {
  // #region use
  const root = cx(card, { card: { size, featured } });
  const price = cx(card, 'card.price', sale && 'card.price.sale:');

  // @ts-expect-error: the contract has no such size
  cx(card, 'card.size:xl');
  // #endregion
  return { root, price };
}
