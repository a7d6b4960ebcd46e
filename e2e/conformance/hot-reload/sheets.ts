// The tests edit a copy of this file.
import { recipe, type TStyleSheetMaker } from '@effcss/core';

export const button: TStyleSheetMaker<{ button: Record<string, never> }> = ({ select }) => ({
  [select('button')]: { width: 50 },
});

export const page: TStyleSheetMaker = () => ({
  html: { marginTop: 1 },
  body: { color: 'rgb(255, 0, 0)' },
});

export const neverEdited: TStyleSheetMaker = () => ({ body: { marginTop: 33 } });

export const mark = recipe({ base: { left: 1 }, variants: { size: { s: { right: 2 } } } });
