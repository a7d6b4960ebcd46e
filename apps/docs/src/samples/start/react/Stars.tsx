import { useStyles } from '@effcss/react';
import { useState, type ReactNode } from 'react';
import { rating } from '../rating.ts';

export function Stars(): ReactNode {
  const s = useStyles(rating);
  const [score, setScore] = useState(3);
  return (
    <div className={s('rating')}>
      {[1, 2, 3, 4, 5].map((n) => (
        <button
          key={n}
          className={s({ rating: { star: { lit: n <= score } } })}
          aria-label={`Rate ${n} of 5`}
          onClick={() => setScore(n)}
        >
          ★
        </button>
      ))}
    </div>
  );
}
