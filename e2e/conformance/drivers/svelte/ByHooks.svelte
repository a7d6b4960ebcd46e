<svelte:options customElement="by-hooks" />

<script lang="ts">
  import { useProvider, useStyles } from '@effcss/svelte';
  import { card } from '../../app/sheets.ts';

  const s = useStyles(card);
  $effect(() => useProvider().attach($host().shadowRoot!));
</script>

<p class={s('card.size:s')}></p>
