import { defineSheet } from '@effcss/core';

export type TChart = {
  chart: {
    open: '';
    bar: { level: 1 | 2 | 3 };
  };
};

export const chart = defineSheet<TChart>(
  ({ select, each, theme }) => ({
    [select('chart')]: {
      display: 'flex',
      alignItems: 'end',
      gap: 4,
      height: 60,
      border: 0,
      backgroundColor: 'transparent',
    },
    [select('chart.open:')]: { height: 180 },
    [select('chart.bar')]: { width: 24, background: theme.color },
    ...each([1, 2, 3] as const, (_, level) => ({ [select(`chart.bar.level:${level}`)]: { height: `${level * 30}%` } })),
  }),
  { name: 'chart' },
);
