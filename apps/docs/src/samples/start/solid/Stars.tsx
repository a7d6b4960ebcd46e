/** @jsxImportSource @solidjs/web */
import { useStyles } from '@effcss/solid';
import type { JSX } from '@solidjs/web';
import { createSignal } from 'solid-js';
import { rating } from '../rating.ts';

export function Stars(): JSX.Element {
  const s = useStyles(rating);
  const [score, setScore] = createSignal(3);
  return (
    <div class={s('rating')}>
      {[1, 2, 3, 4, 5].map((n) => (
        <button
          class={s({ rating: { star: { lit: n <= score() } } })}
          aria-label={`Rate ${n} of 5`}
          onClick={() => setScore(n)}
        >
          ★
        </button>
      ))}
    </div>
  );
}
