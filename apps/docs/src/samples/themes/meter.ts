import type { TStyleSheetMaker } from '@effcss/core';

type Meter = { meter: Record<string, never> };

// #region read
export const meter: TStyleSheetMaker<Meter> = ({
  select,
  theme,
  palette,
}) => ({
  [select('meter')]: {
    padding: theme.space(0.5),
    background: palette.pri.rich,
    boxShadow: theme.variable('shadow.low', 'none'),
    width: theme.tuning('filled', '100%'),
  },
});
// #endregion
