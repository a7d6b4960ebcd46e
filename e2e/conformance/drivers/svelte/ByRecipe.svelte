<svelte:options customElement="by-recipe" />

<script lang="ts">
  import { useProvider, useRecipe } from '@effcss/svelte';
  import { box } from '../../app/recipes.ts';

  const boxOf = useRecipe(box);
  $effect(() => useProvider().attach($host().shadowRoot!));
</script>

<p class={boxOf({ size: 's' })}></p>
