<script lang="ts">
  import { StyleProvider, useStyles } from '@effcss/svelte';
  import type { TScene } from '../../app/driver.ts';
  import { page } from '../../app/sheets.ts';
  import Appearance from './Appearance.svelte';
  import Card from './Card.svelte';

  const { scene }: { scene: TScene } = $props();
  useStyles(page);
</script>

<main>
  <section class="outer">
    {#each { length: scene.count }}<Card {scene} />{/each}
  </section>
  {#if scene.inner}
    <section class="inner"><StyleProvider provider={scene.inner}><Card {scene} /></StyleProvider></section>
  {/if}
  <Appearance />
</main>
