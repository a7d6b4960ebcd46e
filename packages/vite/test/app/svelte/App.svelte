<script lang="ts">
  import { attachStyles, styles, useAppearance, useAttrs, useStyles } from '@effcss/svelte';
  import { card } from '~styles/card.css.ts';

  const s = useStyles(card);
  const attrs = useAttrs(card);
  const appearance = useAppearance();
  const change = () => appearance.set({ theme: 'sea', scheme: 'dark' });
</script>

<p id="classes" class={s('box.size:s')}></p>
<p id="attrs" {...attrs({ box: { size: 'l' } })}></p>
<p id="directive" use:styles={[card, 'box.size:l']}></p>
<p id="attachment" {@attach attachStyles(card, 'box.size:l')}></p>
<button onclick={change}>{`${$appearance.theme}/${$appearance.scheme}`}</button>
