import { useStyleProvider, type TStyleSheetMaker } from '@effcss/core';

// #region bem
type Card = {
  card: {
    '': { rounded: '' };
    logo: { w: 's' | 'l' };
  };
};

const card: TStyleSheetMaker<Card> = ({ bem }) => ({
  [bem('card')]: { display: 'flex' },
  [bem('card..rounded')]: { borderRadius: 8 },
  [bem('card.logo')]: { aspectRatio: 1 },
  [bem('card.logo.w.s')]: { width: 16 },
  [bem('card.logo.w.l')]: { width: 48 },
});

const [s] = useStyleProvider().use(card);

// Three spellings of the logo with its modifier.
s('card.logo.w.s');
s({ card: { logo: { w: 's' } } });
export const attributes = s().b('card').e('logo').m({ w: 's' }).$;
// #endregion
