import type { TStyleSheetMaker } from '@effcss/core';
import { cardStyles, type TCard } from './card.ts';

export const cardMaker =
  (n: number): TStyleSheetMaker<TCard> =>
  ({ select }) => {
    const { base, size, tone } = cardStyles(n);
    return {
      [select('card')]: base,
      [select('card.size:s')]: size.s,
      [select('card.size:m')]: size.m,
      [select('card.size:l')]: size.l,
      [select('card.tone:info')]: tone.info,
      [select('card.tone:warn')]: tone.warn,
    };
  };
