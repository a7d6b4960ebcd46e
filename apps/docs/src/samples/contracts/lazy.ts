import { defineSheet, useStyleProvider } from '@effcss/core';

// #region lazy
type Spacing = { p: number };

const spacing = defineSheet<Spacing>(
  ({ select, range }) =>
    range(200, (n) => ({ [select(`p:${n}`)]: { padding: n } })),
  { lazy: true },
);

// The page gets one rule of the 200.
useStyleProvider().cx(spacing, 'p:16');
// #endregion
