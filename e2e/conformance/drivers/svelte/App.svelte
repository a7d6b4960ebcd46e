<script lang="ts">
  import { StyleProvider } from '@effcss/svelte';
  import type { TScene } from '../../app/driver.ts';
  import Page from './Page.svelte';

  let { scene }: { scene: TScene } = $props();

  export const update = (next: TScene): void => void (scene = next);
</script>

{#if scene.provider}
  <StyleProvider provider={scene.provider}><Page {scene} /></StyleProvider>
{:else}
  <Page {scene} />
{/if}
