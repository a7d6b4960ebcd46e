<script setup lang="ts">
import { chart } from 'example-styles/chart';
import { pill } from 'example-styles/pill';

// Stands for a slow query: this part is streamed after the rest.
const { data: levels } = await useAsyncData('levels', async () => {
  await new Promise((resolve) => setTimeout(resolve, 200));
  return [1, 2, 3] as const;
});

const s = useStyles(chart);
const pillOf = useRecipe(pill);
const open = ref(false);
</script>

<template>
  <button
    id="chart"
    :class="s({ chart: { open } })"
    aria-label="Enlarge the chart"
    :aria-pressed="open"
    @click="open = !open"
  >
    <span v-for="level in levels" :key="level" :class="s(`chart.bar.level:${level}`)" />
    <span id="done" :class="pillOf({ tone: 'done', strong: true })">1 done</span>
  </button>
</template>
