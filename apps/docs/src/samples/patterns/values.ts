import type { TStyleSheetMaker } from '@effcss/core';

export const fallbacks: TStyleSheetMaker = ({ select }) => ({
  // #region fallbacks
  [select('page')]: {
    minHeight: ['100vh', '100dvh'],
  },
  // #endregion
});
