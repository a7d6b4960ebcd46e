// #region contract
import { recipe, type TRecipe } from '@effcss/core';

type Badge = { tone: 'info' | 'warn' };

// Without `warn`, this would not compile.
export const badge: TRecipe<Badge> = recipe({
  variants: { tone: { info: { color: 'teal' }, warn: { color: 'red' } } },
});
// #endregion
