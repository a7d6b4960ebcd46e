import { useState, type ReactNode } from 'react';
import { Counter } from './Counter.tsx';

export function App(): ReactNode {
  const [count, setCount] = useState(0);
  return (
    <main onClick={() => setCount(count + 1)}>
      <output>{count}</output>
      <Counter />
    </main>
  );
}
