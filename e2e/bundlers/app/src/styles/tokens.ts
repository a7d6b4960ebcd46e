import { defineTokens } from '@effcss/core';

export const tokens = defineTokens(
  {
    color: { brand: 'rgb(0, 100, 200)', ink: 'rgb(10, 10, 10)' },
    gap: '8px',
    $dark: { color: { ink: 'rgb(240, 240, 240)' } },
  },
  { name: 'app', themes: { sea: { color: { brand: 'rgb(0, 128, 128)' } } } },
);
