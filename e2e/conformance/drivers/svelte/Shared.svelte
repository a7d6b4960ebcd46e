<script lang="ts">
  import { attachStyles, styles, useAttrs, useStyles } from '@effcss/svelte';
  import { card, type TSize } from '../../app/sheets.ts';

  let size: TSize = $state('s');
  let isMuted = $state(true);
  const attrs = useAttrs(card);
  const s = useStyles(card);

  export const grow = () => (size = 'l');
  export const unmute = () => (isMuted = false);
</script>

<p {...attrs({ card: { size } })} use:styles={[card, isMuted && 'card.title.muted:']}></p>
<p {...attrs({ card: { size } })} {@attach attachStyles(card, isMuted && 'card.title.muted:')}></p>
<p class={[s({ card: { size } }), { [s('card', 'card.title.muted:')]: isMuted }]}></p>
