import { useRecipe, useStyles } from '@effcss/solid';
import type { JSX } from '@solidjs/web';
import { chart } from 'example-styles/chart';
import { pill } from 'example-styles/pill';
import { createSignal, For } from 'solid-js';

export default function Chart(): JSX.Element {
  const s = useStyles(chart);
  const pillOf = useRecipe(pill);
  const [open, setOpen] = createSignal(false);
  return (
    <button
      id="chart"
      class={s({ chart: { open: open() } })}
      aria-label="Enlarge the chart"
      aria-pressed={open() ? 'true' : 'false'}
      onClick={() => setOpen(!open())}
    >
      <For each={[1, 2, 3] as const}>{(level) => <span class={s(`chart.bar.level:${level}`)} />}</For>
      <span id="done" class={pillOf({ tone: 'done', strong: true })}>
        1 done
      </span>
    </button>
  );
}
