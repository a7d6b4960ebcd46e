import type { TStyleSheetMaker } from '@effcss/core';

const late: TStyleSheetMaker = ({ select }) => ({ [select('late')]: { letterSpacing: 7 } });

export default late;
