import { recipe } from '@effcss/core';

export const chip = recipe({
  base: { padding: '4px 12px', borderRadius: 16 },
  variants: {
    tone: {
      calm: { background: 'lightblue', color: 'black' },
      urgent: { background: 'crimson', color: 'white' },
    },
  },
  defaultVariants: { tone: 'calm' },
});
