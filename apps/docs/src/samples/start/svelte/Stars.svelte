<script lang="ts">
  import { useStyles } from '@effcss/svelte';
  import { rating } from '../rating.ts';

  const s = useStyles(rating);
  let score = $state(3);
</script>

<div class={s('rating')}>
  {#each [1, 2, 3, 4, 5] as n (n)}
    <button
      class={s({ rating: { star: { lit: n <= score } } })}
      aria-label="Rate {n} of 5"
      onclick={() => (score = n)}
    >
      ★
    </button>
  {/each}
</div>
