import { recipe } from '@effcss/core';
import { useState, type ReactNode } from 'react';
import { tokens } from '../styles/tokens';

const counter = recipe({
  name: 'counter',
  base: { padding: 8, border: 0, background: tokens.fill, color: tokens.ink },
  variants: { odd: { true: { borderRadius: 16 } } },
});

export function Counter(): ReactNode {
  const [count, setCount] = useState(0);
  return (
    <button id="counter" className={counter({ odd: count % 2 === 1 })} onClick={() => setCount(count + 1)}>
      Count: {count}
    </button>
  );
}
