import { createSignal, type Component } from 'solid-js';
import { Counter } from './Counter.tsx';

export const App: Component = () => {
  const [count, setCount] = createSignal(0);
  return (
    <main onClick={() => setCount(count() + 1)}>
      <output>{count()}</output>
      <Counter />
    </main>
  );
};
