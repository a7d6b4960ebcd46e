import { useRecipe, useStyles } from '@effcss/solid';
import type { JSX } from '@solidjs/web';
import { list } from 'example-styles/list';
import { notice } from 'example-styles/notice';
import { pill } from 'example-styles/pill';
import { createMemo, lazy, Loading, Show } from 'solid-js';

const Chart = lazy(() => import('./Chart'));

function Note(props: { children: JSX.Element }): JSX.Element {
  const s = useStyles(notice);
  return <p class={s('notice.tone:quiet')}>{props.children}</p>;
}

export function Home(): JSX.Element {
  const s = useStyles(list);
  const pillOf = useRecipe(pill);
  // Stands for a slow query: what reads it is streamed after the rest.
  const progress = createMemo(
    () => new Promise<string>((resolve) => setTimeout(resolve, 200, 'One of three is done.')),
  );
  return (
    <>
      <h1>Tasks</h1>
      <span id="open" class={pillOf({ tone: 'open', strong: true })}>
        2 open
      </span>
      <ul class={s('list')}>
        <li class={s('list.item.done:')}>Write a contract</li>
        <li class={s('list.item')}>Write its maker</li>
        <li class={s('list.item')}>Render on a server</li>
      </ul>
      <Loading fallback={<Note>Loading…</Note>}>
        <Show when={progress()}>
          <Note>{progress()}</Note>
          <Chart />
        </Show>
      </Loading>
    </>
  );
}
