import { recipe } from '@effcss/core';
import { tokens } from './tokens.ts';

export const button = recipe({
  base: { color: tokens.brand, padding: tokens.gap },
  variants: { size: { s: { fontSize: 12 }, l: { fontSize: 20 } } },
});
