import { useStyles } from '@effcss/react';
import { cardMaker } from '../card-maker.ts';
import type { TDefine } from './component.ts';

const define: TDefine = (n) => {
  const card = cardMaker(n);
  return ({ $size, $tone, children }) => {
    const s = useStyles(card);
    return <div className={s({ card: { size: $size, tone: $tone } })}>{children}</div>;
  };
};
export default define;
