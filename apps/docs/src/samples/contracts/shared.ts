import type { TRules, TStyleSheetMaker } from '@effcss/core';

const column = {
  display: 'flex',
  flexDirection: 'column',
} satisfies TRules;

type Stack = { stack: { tight: boolean } };

export const stack: TStyleSheetMaker<Stack> = ({ select }) => ({
  [select('stack')]: { ...column, gap: 16 },
  [select('stack.tight:')]: { gap: 4 },
});
