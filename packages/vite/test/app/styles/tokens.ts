import type { TStyleSheetMaker } from '@effcss/core';

export const WIDTHS = { s: 100, l: 200 };

export const createTone =
  (color: string): TStyleSheetMaker =>
  ({ select }) => ({ [select('tone')]: { color } });
