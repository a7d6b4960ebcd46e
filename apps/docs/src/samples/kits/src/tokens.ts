import { defineTokens } from '@effcss/core';

export const tokens = defineTokens(
  { brand: 'navy', gap: '8px', $dark: { brand: 'aqua' } },
  { themes: { compact: { gap: '4px' } } },
);
