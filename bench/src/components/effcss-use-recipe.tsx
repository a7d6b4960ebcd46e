import { recipe } from '@effcss/core';
import { useRecipe } from '@effcss/react';
import { cardStyles } from '../card.ts';
import type { TDefine } from './component.ts';

const define: TDefine = (n) => {
  const { base, ...variants } = cardStyles(n);
  const card = recipe({ base, variants });
  return ({ $size, $tone, children }) => {
    const classes = useRecipe(card);
    return <div className={classes({ size: $size, tone: $tone })}>{children}</div>;
  };
};
export default define;
