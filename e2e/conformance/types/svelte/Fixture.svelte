<script lang="ts">
  import { attachStyles, StyleProvider, styles, useAttrs, useProvider, useStyles } from '@effcss/svelte';
  import { card } from '../../app/sheets.ts';

  const { wide }: { wide: boolean } = $props();
  const s = useStyles(card);
  const attrs = useAttrs(card);
  const [resolver] = useProvider().use(card);
</script>

<p class={s('card', wide && 'card.size:l')}></p>
<p {...attrs({ card: { size: 's' } })}></p>
<p {...resolver.list('card.size:l')}></p>
<p use:styles={[card, 'card', wide && 'card.size:l']}></p>
<p use:styles={[card, { card: { size: 's' } }]}></p>
<p {@attach attachStyles(card, 'card', wide && 'card.size:l')}></p>
<StyleProvider provider={useProvider()} />

<p class={s('card.size:wrong')}></p>
<p {...attrs({ card: { size: 'wrong' } })}></p>
<p use:styles={[card, 'card', wide && 'card.size:wrong']}></p>
<p use:styles={[card, { card: { size: 'wrong' } }]}></p>
<p {@attach attachStyles(card, 'card.size:wrong')}></p>
<StyleProvider provider="wrong" />
