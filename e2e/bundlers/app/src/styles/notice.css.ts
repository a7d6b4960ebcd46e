import { defineSheet } from '@effcss/core';
import { space } from '~/styles/helpers';
import { tokens } from './tokens';

export const notice = defineSheet<{ notice: { tone: 'info' | 'quiet' } }>(
  ({ select, theme }) => ({
    [select('notice')]: { padding: theme.space(1), margin: space(3), wordSpacing: 103, borderLeft: '4px solid' },
    [select('notice.tone:info')]: { borderColor: theme.color, color: tokens.color.brand },
    [select('notice.tone:quiet')]: { opacity: 0.5 },
  }),
  { name: 'notice' },
);
