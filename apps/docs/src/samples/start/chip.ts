import { recipe } from '@effcss/core';

export const chip = recipe({
  base: { padding: '2px 8px', borderRadius: 12 },
  variants: {
    tone: {
      calm: { background: 'lightblue' },
      urgent: { background: 'crimson', color: 'white' },
    },
  },
  defaultVariants: { tone: 'calm' },
});
