import type { TStyleSheetMaker } from '@effcss/core';

// #region contract
export type Card = {
  card: {
    size: 's' | 'l';
    featured: boolean;
    price: {
      sale: boolean;
    };
  };
};
// #endregion

// oxfmt-ignore
// #region maker
export const card: TStyleSheetMaker<Card> = ({
  select, theme, palette,
}) => ({
  [select('card')]: {
    padding: '1em',
    borderRadius: theme.radius(2),
    background: palette.pale.xl,
    color: palette.fg.s,
  },
  [select('card.size:s')]: { fontSize: 15 },
  [select('card.size:l')]: { fontSize: 19 },
  [select('card.featured:')]: { outline: '2px solid' },
  [select('card.price')]: { fontWeight: 700 },
  [select('card.price.sale:')]: { color: palette.dan.fg.rich.xs },
});
// #endregion
