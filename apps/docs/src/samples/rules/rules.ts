import type { TStyleSheetMaker } from '@effcss/core';

export const nesting: TStyleSheetMaker = ({ select }) => ({
  // #region nesting
  [select('link')]: {
    color: 'teal',
    ':hover, :focus': { color: 'navy' },
    svg: { fill: 'currentColor' },
    '.night &': { color: 'aqua' },
    '@media print': { color: 'black' },
  },
  // #endregion
});

export const values: TStyleSheetMaker = ({ select }) => ({
  // #region values
  [select('tag')]: {
    paddingInline: 8,
    lineHeight: 1.4,
    '--brandHue': 200,
    userSelect: 'none',
    color: null,
  },
  // #endregion
});

export const globals: TStyleSheetMaker = () => ({
  // #region globals
  '@font-face': [
    {
      fontFamily: 'Text',
      src: 'url(/text.woff2)',
    },
    {
      fontFamily: 'Title',
      src: 'url(/title.woff2)',
    },
  ],
  body: { margin: 0, fontFamily: 'Text' },
  // #endregion
});
