import { recipe } from '@effcss/core';
import { button, tokens } from 'my-kit';

export const wideButton = recipe({
  extend: button,
  base: { marginInline: tokens.gap },
});
