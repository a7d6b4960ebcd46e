import type { TStyleSheetMaker } from '@effcss/core';

type Card = { card: { tone: 'info' | 'warn' } };

export const card: TStyleSheetMaker<Card> = ({ select, theme }) => ({
  [select('card')]: { padding: theme.space(2) },
  [select('card.tone:info')]: { color: 'navy' },
  [select('card.tone:warn')]: { color: 'crimson' },
});
