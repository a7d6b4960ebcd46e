// The recipes that every driver, type fixture and test shares.
import { recipe, slotRecipe } from '@effcss/core';

/** 7 pixels high in every size, as long as `size` stays ahead of `flat`, which is in use before size `l` is. */
export const box = recipe({
  base: { top: 1 },
  variants: {
    size: { s: { width: 10 }, l: { width: 20, height: 2 } },
    flat: { true: { height: 7 } },
  },
  compoundVariants: [{ size: 'l', flat: true, css: { top: 5 } }],
  defaultVariants: { flat: true },
});

export const tag = slotRecipe({
  layer: 'ui',
  slots: ['root', 'icon'],
  base: { root: { width: 30 }, icon: { top: 3 } },
  variants: { size: { s: { icon: { width: 4 } }, l: { root: { width: 60 }, icon: { width: 8 } } } },
});
