<script>
  import { useStyles } from '@effcss/svelte';
  import { card } from '../../card.js';
  import { frame } from './frame.css.ts';

  const s = useStyles(card);
  const f = useStyles(frame);
</script>

<main class={f('frame')}><p class={s('card')}></p></main>
