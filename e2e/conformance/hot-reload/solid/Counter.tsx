import { useRecipe, useStyles } from '@effcss/solid';
import { createSignal, type Component } from 'solid-js';
import { button, mark, neverEdited, page } from '../sheets.ts';

export const Counter: Component = () => {
  const [count, setCount] = createSignal(0);
  const s = useStyles(button);
  const markOf = useRecipe(mark);
  useStyles(page);
  useStyles(neverEdited);
  return (
    <button class={s('button')} onClick={() => setCount(count() + 1)}>
      <u class={markOf({ size: 's' })}>{count()}</u>
    </button>
  );
};
