/** @jsxImportSource @solidjs/web */
import { styles } from '@effcss/solid';
import type { JSX } from '@solidjs/web';
import { rating } from '../rating.ts';

export function Star(props: { lit: boolean }): JSX.Element {
  return (
    <button
      ref={styles(() => [
        rating,
        'rating.star',
        props.lit && 'rating.star.lit:',
      ])}
    >
      ★
    </button>
  );
}
