import { defineTokens, recipe } from '@effcss/core';

const tokens = defineTokens({
  fill: { open: '#fd9', done: '#9d9', info: '#9df' },
  ink: 'black',
  $light: { ink: '#223' },
});

/** A page gets only the tones that it shows. `strong` is declared last, so it wins over a tone that comes later. */
export const pill = recipe({
  name: 'pill',
  base: { padding: '2px 8px', borderRadius: 12, color: tokens.ink, fontSize: 14 },
  variants: {
    tone: {
      open: { background: tokens.fill.open, fontWeight: 400 },
      done: { background: tokens.fill.done, fontWeight: 300 },
      info: { background: tokens.fill.info, fontWeight: 300 },
    },
    strong: { true: { fontWeight: 600 } },
  },
});
