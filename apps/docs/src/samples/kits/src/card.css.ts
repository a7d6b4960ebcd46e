import type { TStyleSheetMaker } from '@effcss/core';

type Card = { card: Record<string, never> };

export const card: TStyleSheetMaker<Card> = ({ select, theme }) => ({
  [select('card')]: {
    width: 320,
    margin: theme.space(1),
    color: theme.contrast,
  },
});
