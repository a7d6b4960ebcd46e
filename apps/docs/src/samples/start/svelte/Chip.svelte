<script lang="ts">
  import type { TVariantProps } from '@effcss/core';
  import { useRecipe } from '@effcss/svelte';
  import type { Snippet } from 'svelte';
  import { chip } from '../chip.ts';

  const { tone, children }: TVariantProps<typeof chip> & { children: Snippet } = $props();
  const classes = useRecipe(chip);
</script>

<span class={classes({ tone })}>{@render children()}</span>
