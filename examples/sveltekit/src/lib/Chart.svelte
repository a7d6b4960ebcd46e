<script lang="ts">
  import { useRecipe, useStyles } from '@effcss/svelte';
  import { chart } from 'example-styles/chart';
  import { pill } from 'example-styles/pill';

  const s = useStyles(chart);
  const pillOf = useRecipe(pill);
  let open = $state(false);
</script>

<button id="chart" class={s({ chart: { open } })} aria-label="Enlarge the chart" aria-pressed={open} onclick={() => (open = !open)}>
  {#each [1, 2, 3] as const as level (level)}
    <span class={s(`chart.bar.level:${level}`)}></span>
  {/each}
<span id="done" class={pillOf({ tone: 'done', strong: true })}>1 done</span>
</button>
