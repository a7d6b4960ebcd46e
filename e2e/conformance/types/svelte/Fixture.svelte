<script lang="ts">
  import { attachStyles, StyleProvider, styles, useAttrs, useProvider, useRecipe, useStyles } from '@effcss/svelte';
  import { box, tag } from '../../app/recipes.ts';
import { card } from '../../app/sheets.ts';

  const { wide }: { wide: boolean } = $props();
  const s = useStyles(card);
  const boxOf = useRecipe(box);
const tagOf = useRecipe(tag);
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
<p class={boxOf({ size: wide ? 'l' : 's', flat: wide })}></p>
<p class={tagOf({ size: 's' }).icon}></p>
<p class={boxOf(boxOf.split({ flat: wide, id: 1 })[0])}></p>
<p class={tagOf.slots.icon}></p>

<p class={boxOf({ size: 'wrong' })}></p>
<p class={boxOf({ wrong: true })}></p>
<p class={tagOf().wrong}></p>
<p class={s('card.size:wrong')}></p>
<p {...attrs({ card: { size: 'wrong' } })}></p>
<p use:styles={[card, 'card', wide && 'card.size:wrong']}></p>
<p use:styles={[card, { card: { size: 'wrong' } }]}></p>
<p {@attach attachStyles(card, 'card.size:wrong')}></p>
<StyleProvider provider="wrong" />
