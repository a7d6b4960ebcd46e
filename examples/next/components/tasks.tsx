'use client';

import { useStyles } from '@effcss/react';
import { list } from 'example-styles/list';
import type { ReactNode } from 'react';

export function Tasks(): ReactNode {
  const s = useStyles(list);
  return (
    <>
      <h1>Tasks</h1>
      <ul className={s('list')}>
        <li className={s('list.item.done:')}>Write a contract</li>
        <li className={s('list.item')}>Write its maker</li>
        <li className={s('list.item')}>Render on a server</li>
      </ul>
    </>
  );
}
