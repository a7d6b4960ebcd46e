import { Suspense, type ReactNode } from 'react';
import { LazyChart } from '../components/lazy-chart';
import { Note } from '../components/note';
import { Tasks } from '../components/tasks';

/** Stands for a slow query: this part is streamed after the rest. */
async function Progress(): Promise<ReactNode> {
  await new Promise((resolve) => setTimeout(resolve, 200));
  return (
    <>
      <Note>One of three is done.</Note>
      <LazyChart />
    </>
  );
}

export default function Home(): ReactNode {
  return (
    <>
      <Tasks />
      <Suspense fallback={<Note>Loading…</Note>}>
        <Progress />
      </Suspense>
    </>
  );
}
