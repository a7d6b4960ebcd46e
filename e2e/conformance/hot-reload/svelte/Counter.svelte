<script lang="ts">
  import { useRecipe, useStyles } from '@effcss/svelte';
  import { button, mark, neverEdited, page } from '../sheets.ts';

  let count = $state(0);
  const s = useStyles(button);
  const markOf = useRecipe(mark);
useStyles(page);
  useStyles(neverEdited);
</script>

<button class={s('button')} onclick={() => count++}><u class={markOf({ size: 's' })}>{count}</u></button>
