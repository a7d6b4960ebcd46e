<script lang="ts">
  import { attachStyles, styles, useStyles } from '@effcss/svelte';
  import { rating } from '../rating.ts';

  const { lit }: { lit: boolean } = $props();
  const s = useStyles(rating);
</script>

<!-- In a browser only: -->
<button use:styles={[rating, 'rating.star', lit && 'rating.star.lit:']}>★</button>
<button {@attach attachStyles(rating, 'rating.star', lit && 'rating.star.lit:')}>★</button>

<!-- On a server too: -->
<button class={s('rating.star', lit && 'rating.star.lit:')}>★</button>
