<script lang="ts">
  import { useStyles } from '@effcss/svelte';
  import { button, neverEdited, page } from '../sheets.ts';

  let count = $state(0);
  const s = useStyles(button);
  useStyles(page);
  useStyles(neverEdited);
</script>

<button class={s('button')} onclick={() => count++}>{count}</button>
