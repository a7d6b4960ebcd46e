import type { TStyleSheetMaker } from '@effcss/core';

type TNode = Record<string, never>;

/** What surrounds the card, and its picture. */
export const stage: TStyleSheetMaker<{ stage: TNode; picture: TNode }> = ({ select, theme, palette }) => ({
  [select('stage')]: {
    display: 'grid',
    placeItems: 'center',
    height: 244,
    background: palette.m,
    lineHeight: 1.4,
    article: { display: 'grid', gridTemplateColumns: '1fr auto', gap: '0.6em', width: '11em' },
  },
  [select('picture')]: {
    gridColumn: 'span 2',
    borderRadius: theme.radius(1),
    background: palette.l,
    color: palette.fg.rich.xs,
  },
});
