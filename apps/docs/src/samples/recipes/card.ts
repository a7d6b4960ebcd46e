// #region slots
import { slotRecipe } from '@effcss/core';

export const card = slotRecipe({
  slots: ['root', 'icon'],
  base: { root: { display: 'flex' }, icon: { width: 16 } },
  variants: {
    size: { s: { root: { gap: 4 } }, l: { icon: { width: 32 } } },
  },
});

export const { root, icon } = card({ size: 'l' });
// #endregion
