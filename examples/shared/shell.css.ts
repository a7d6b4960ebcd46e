import { defineSheet } from '@effcss/core';

export type TShell = {
  shell: {
    nav: Record<string, never>;
    link: Record<string, never>;
    switch: Record<string, never>;
  };
};

export const shell = defineSheet<TShell>(
  ({ select, theme }) => ({
    body: { margin: 0, background: theme.neutral, color: theme.contrast, fontFamily: `${theme.sans}, sans-serif` },
    [select('shell')]: { maxWidth: 640, margin: 'auto', padding: theme.space(2) },
    [select('shell.nav')]: { display: 'flex', alignItems: 'center', gap: theme.space(1) },
    [select('shell.link')]: { color: theme.color, fontWeight: 600, textDecoration: 'none' },
    [select('shell.switch')]: {
      marginLeft: 'auto',
      padding: theme.space(0.5),
      border: `1px solid ${theme.color}`,
      borderRadius: theme.radius(1),
      backgroundColor: 'transparent',
      color: 'inherit',
      font: 'inherit',
    },
  }),
  { name: 'shell' },
);
