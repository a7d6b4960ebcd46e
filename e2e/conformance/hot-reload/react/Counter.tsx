import { useRecipe, useStyles } from '@effcss/react';
import { useState, type ReactNode } from 'react';
import { button, mark, neverEdited, page } from '../sheets.ts';

export function Counter(): ReactNode {
  const [count, setCount] = useState(0);
  const s = useStyles(button);
  const markOf = useRecipe(mark);
  useStyles(page);
  useStyles(neverEdited);
  return (
    <button className={s('button')} onClick={() => setCount(count + 1)}>
      <u className={markOf({ size: 's' })}>{count}</u>
    </button>
  );
}
