import { defineSheet } from '@effcss/core';

export type TNotice = {
  notice: { tone: 'info' | 'quiet' };
};

export const notice = defineSheet<TNotice>(
  ({ select, theme }) => ({
    [select('notice')]: { padding: theme.space(1), borderLeft: '4px solid' },
    [select('notice.tone:info')]: { borderColor: theme.color, '::before': { content: '"→ "' } },
    [select('notice.tone:quiet')]: { fontStyle: 'italic', opacity: 0.7 },
  }),
  { name: 'notice' },
);
