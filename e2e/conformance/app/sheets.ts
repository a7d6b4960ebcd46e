// The contract and makers that every driver, type fixture and test shares.
import type { TStyleSheetMaker } from '@effcss/core';

export type TSize = 's' | 'l';

export type TCard = {
  card: { size: TSize; title: { muted: '' } };
};

const cardOf =
  (small: number, large: number): TStyleSheetMaker<TCard> =>
  ({ select }) => ({
    [select('card')]: { paddingTop: 3, color: 'var(--f-ink, rgb(0, 0, 0))' },
    [select('card.size:s')]: { width: small },
    [select('card.size:l')]: { width: large },
    [select('card.title.muted:')]: { opacity: 0.5 },
  });

/** Widths of 10 and 20 pixels. */
export const card: TStyleSheetMaker<TCard> = cardOf(10, 20);

/** Widths of 100 and 200 pixels. */
export const wideCard: TStyleSheetMaker<TCard> = cardOf(100, 200);

/** Global rules, whose resolver nobody calls. */
export const page: TStyleSheetMaker = () => ({ body: { marginTop: 33 } });
