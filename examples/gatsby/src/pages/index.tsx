import { useStyles } from '@effcss/react';
import { list } from 'example-styles/list';
import { lazy, Suspense, type ReactNode } from 'react';

const Chart = lazy(() => import('../components/chart'));

export const Head = (): ReactNode => <title>Tasks</title>;

export default function Home(): ReactNode {
  const s = useStyles(list);
  return (
    <>
      <h1>Tasks</h1>
      <ul className={s('list')}>
        <li className={s('list.item.done:')}>Write a contract</li>
        <li className={s('list.item')}>Write its maker</li>
        <li className={s('list.item')}>Build the site</li>
      </ul>
      <Suspense>
        <Chart />
      </Suspense>
    </>
  );
}
