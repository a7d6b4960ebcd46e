import { useRecipe, useStyles } from '@effcss/react';
import { list } from 'example-styles/list';
import { pill } from 'example-styles/pill';
import { lazy, Suspense, type ReactNode } from 'react';

const Chart = lazy(() => import('../components/chart'));

export const Head = (): ReactNode => <title>Tasks</title>;

export default function Home(): ReactNode {
  const s = useStyles(list);
  const pillOf = useRecipe(pill);
  return (
    <>
      <h1>Tasks</h1>
      <span id="open" className={pillOf({ tone: 'open', strong: true })}>
        2 open
      </span>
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
