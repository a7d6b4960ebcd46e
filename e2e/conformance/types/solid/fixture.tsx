import { styles, useAttrs, useProvider, useRecipe, useStyles } from '@effcss/solid';
import type { Component } from 'solid-js';
import { box, tag } from '../../app/recipes.ts';
import { card } from '../../app/sheets.ts';

export const Fixture: Component<{ wide: boolean }> = (props) => {
  const s = useStyles(card);
  const boxOf = useRecipe(box);
  const tagOf = useRecipe(tag);
  const attrs = useAttrs(card);
  const [resolver] = useProvider().use(card);
  return (
    <>
      <p class={s('card', props.wide && 'card.size:l')} />
      <p {...attrs({ card: { size: 's' } })} />
      <p {...resolver.list('card.size:l')} />
      <p ref={styles(() => [card, 'card', props.wide && 'card.size:l'])} />
      <p ref={styles(() => [card, { card: { size: 's' } }])} />
      <p class={boxOf({ size: props.wide ? 'l' : 's', flat: props.wide })} />
      <p class={tagOf({ size: 's' }).icon} />
      <p class={boxOf(boxOf.split({ flat: props.wide, id: 1 })[0])} />
      <p class={tagOf.slots.icon} />

      <p class={boxOf({ size: 'wrong' })} />
      <p class={boxOf({ wrong: true })} />
      <p class={tagOf().wrong} />
      <p class={s('card.size:wrong')} />
      <p {...attrs({ card: { size: 'wrong' } })} />
      <p ref={styles(() => [card, 'card', props.wide && 'card.size:wrong'])} />
      <p ref={styles(() => [card, { card: { size: 'wrong' } }])} />
    </>
  );
};
