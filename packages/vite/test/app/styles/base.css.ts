import type { TStyleSheetMaker } from '@effcss/core';

export const base: TStyleSheetMaker = ({ select, theme }) => ({
  body: { margin: 0, background: theme.neutral, color: theme.contrast },
  [select('box')]: { padding: theme.space(1), border: `2px solid ${theme.color}` },
});
