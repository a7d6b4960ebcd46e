'use client';

import { useRecipe, useStyles } from '@effcss/react';
import { list } from 'example-styles/list';
import { pill } from 'example-styles/pill';
import type { ReactNode } from 'react';

export function Tasks(): ReactNode {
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
        <li className={s('list.item')}>Render on a server</li>
      </ul>
    </>
  );
}
