// #region button
import { recipe } from '@effcss/core';

export const button = recipe({
  base: { borderRadius: 6, ':hover': { opacity: 0.9 } },
  variants: {
    size: { s: { padding: 4 }, l: { padding: 12 } },
    loud: { true: { fontWeight: 700 } },
  },
  compoundVariants: [{ size: 'l', loud: true, css: { color: 'crimson' } }],
  defaultVariants: { size: 's' },
  conditions: { wide: '@media (width >= 48rem)' },
});

button({ size: 'l', loud: true }); // a class string
// #endregion

// #region responsive
button({ size: { base: 's', wide: 'l' }, loud: true });
// #endregion

// #region extend
export const iconButton = recipe({
  extend: button,
  variants: {
    size: { s: { width: 24 }, l: { width: 40 } },
    shape: { round: { borderRadius: '50%' }, square: {} },
  },
  requiredVariants: ['shape'],
});
// #endregion

// #region selector
export const toolbar = recipe({
  base: { display: 'flex', [`& > ${button}`]: { flexGrow: 1 } },
});
// #endregion
