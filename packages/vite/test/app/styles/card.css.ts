import { defineSheet } from '@effcss/core';
import { createTone, WIDTHS } from '~styles/tokens.ts';
import { base } from './base.css.ts';

export const sizes = Object.keys(WIDTHS);

export const tones = { calm: createTone('rgb(0, 0, 200)'), loud: createTone('rgb(200, 0, 0)') };

export const card = defineSheet(
  (utils) => {
    const { select, each, ref, theme } = utils;
    return {
      ...(base(utils) as object),
      ...each(WIDTHS, (size, width) => ({ [select(`box.size:${size}`)]: { width } })),
      [select('bar')]: { height: theme.tuning('height', '1px'), '@media (min-width: 1px)': { opacity: 0.5 } },
      [select('ratio:1/2')]: { width: '50%', '::before': { content: '"→ }"' } },
      [ref(tones.loud, 'tone')]: { fontWeight: 700 },
    };
  },
  { name: 'card' },
);
