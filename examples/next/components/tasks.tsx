'use client';

import { recipe } from '@effcss/core';
import { useRecipe, useStyles } from '@effcss/react';
import { list } from 'example-styles/list';
import { pill } from 'example-styles/pill';
import type { ReactNode } from 'react';

const title = recipe({ name: 'title', base: { marginBottom: 8, fontSize: 28 } });

export function Tasks(): ReactNode {
  const s = useStyles(list);
  const pillOf = useRecipe(pill);
  const titleOf = useRecipe(title);
  return (
    <>
      <h1 className={titleOf()}>Tasks</h1>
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
