// Sheets that both Node and the browsers load.
import { defineSheet } from '../../src/index.ts';

export const card = defineSheet(
  ({ select }) => ({
    [select('card')]: { top: 1, '::after': { content: '"é\\\n</style>"' }, '::-moz-range-thumb': { top: 0 } },
    [select('card.size:s')]: { left: 2 },
  }),
  { name: 'card' },
);
export const badge = ({ select }) => `${select('badge')} {\r\n\ftop: 3px }`;
export const banner = ({ select }) => ({ [select('banner')]: { top: 4 } });
export const dialog = ({ select }) => ({ [select('dialog')]: { top: 5 } });
