import { recipe } from '@effcss/core';

// Only what the calls below choose is in the CSS.
const button = recipe({
  name: 'button',
  base: { margin: 4, border: 0, borderRadius: 6, color: 'white' },
  variants: {
    tone: {
      calm: { background: '#0b6b7a' },
      warn: { background: '#b3261e' },
      unused: { background: 'black' },
    },
    size: { s: { padding: 6 }, l: { padding: 14 } },
  },
  compoundVariants: [{ tone: 'warn', size: 'l', css: { fontWeight: 700 } }],
  defaultVariants: { tone: 'calm', size: 's' },
  conditions: { wide: '@media (width >= 24rem)' },
});

export default function view(): string {
  return `
    <button class="${button()}">Save</button>
    <button class="${button({ tone: 'warn', size: { wide: 'l' } })}">Delete</button>`;
}
