import { defineSheet } from '@effcss/core';

export type TList = {
  list: {
    item: { done: '' };
  };
};

export const list = defineSheet<TList>(
  ({ select, theme }) => ({
    [select('list')]: { padding: 0, listStyle: 'none', '& > :first-child': { fontWeight: 700 } },
    [select('list.item')]: { padding: theme.space(1), borderBottom: `1px solid ${theme.color}` },
    [select('list.item.done:')]: { textDecoration: 'line-through', opacity: 0.6 },
  }),
  { name: 'list' },
);
