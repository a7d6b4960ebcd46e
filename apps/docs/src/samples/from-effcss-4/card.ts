import { useStyleProvider, type TStyleSheetMaker } from '@effcss/core';

type Card = { card: { '': { rounded: '' } } };

const card: TStyleSheetMaker = ({ bem, pseudo, size }) => ({
  [bem<Card>('card')]: { padding: size(1), ...pseudo.h({ opacity: 0.9 }) },
  [bem<Card>('card..rounded')]: { borderRadius: size(0.5) },
});

const [resolve] = useStyleProvider({ attrs: { mode: 'c' } }).use(card);

export const html = `<div ${resolve<Card>('card..rounded')}></div>`;
