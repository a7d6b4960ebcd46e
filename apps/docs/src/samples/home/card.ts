import type { TStyleSheetMaker } from '@effcss/core';

// #region contract
export type Card = {
  card: {
    size: 's' | 'l';
    featured: boolean;
    price: { sale: boolean };
  };
};
// #endregion

// #region maker
export const card: TStyleSheetMaker<Card> = ({ select }) => ({
  [select('card')]: { background: 'Canvas', borderRadius: 16 },
  [select('card.size:s')]: { padding: 12 },
  [select('card.size:l')]: { padding: 24 },
  [select('card.featured:')]: { outline: '2px solid teal' },
  [select('card.price')]: { fontWeight: 700 },
  [select('card.price.sale:')]: { color: 'crimson' },
});
// #endregion
