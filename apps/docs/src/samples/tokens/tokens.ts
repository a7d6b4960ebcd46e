import { defineTokens } from '@effcss/core';

export const tokens = defineTokens(
  {
    color: { brand: '#06c', ink: 'black' },
    gap: '8px',
    $dark: { color: { ink: 'white' } },
  },
  { themes: { sea: { color: { brand: 'teal' } } } },
);
