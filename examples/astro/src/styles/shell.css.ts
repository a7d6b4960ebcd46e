import { defineSheet } from '@effcss/core';

export type TShell = {
  shell: { nav: Record<string, never> };
};

export const shell = defineSheet<TShell>(
  ({ select, theme }) => ({
    body: { margin: 0, background: theme.neutral, color: theme.contrast, fontFamily: `${theme.sans}, sans-serif` },
    [select('shell')]: { maxWidth: 640, margin: 'auto', padding: theme.space(2) },
    [select('shell.nav')]: { display: 'flex', gap: theme.space(1), a: { color: theme.color } },
  }),
  { name: 'shell' },
);
