<script lang="ts">
  import { useStyles } from '@effcss/svelte';
  import { chart } from 'example-styles/chart';

  const s = useStyles(chart);
  let open = $state(false);
</script>

<button id="chart" class={s({ chart: { open } })} aria-label="Enlarge the chart" aria-pressed={open} onclick={() => (open = !open)}>
  {#each [1, 2, 3] as const as level (level)}
    <span class={s(`chart.bar.level:${level}`)}></span>
  {/each}
</button>
