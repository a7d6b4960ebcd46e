import { defineTokens } from '@effcss/core';

export const tokens = defineTokens({
  fill: '#fd9',
  ink: '#223',
  $dark: { fill: '#640', ink: '#eef' },
});
