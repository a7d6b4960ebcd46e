import { useStyles } from '@effcss/solid';
import { createSignal, type Component } from 'solid-js';
import { button, neverEdited, page } from '../sheets.ts';

export const Counter: Component = () => {
  const [count, setCount] = createSignal(0);
  const s = useStyles(button);
  useStyles(page);
  useStyles(neverEdited);
  return (
    <button class={s('button')} onClick={() => setCount(count() + 1)}>
      {count()}
    </button>
  );
};
