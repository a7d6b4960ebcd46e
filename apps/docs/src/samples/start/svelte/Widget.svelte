<script lang="ts">
  import type { IStyleProvider } from '@effcss/core';
  import { StyleProvider } from '@effcss/svelte';
  import Stars from './Stars.svelte';

  const { provider }: { provider: IStyleProvider } = $props();
</script>

<StyleProvider {provider}>
  <Stars />
</StyleProvider>
