import { styles, useAttrs, useProvider, useStyles } from '@effcss/solid';
import type { Component } from 'solid-js';
import { card } from '../../app/sheets.ts';

export const Fixture: Component<{ wide: boolean }> = (props) => {
  const s = useStyles(card);
  const attrs = useAttrs(card);
  const [resolver] = useProvider().use(card);
  return (
    <>
      <p class={s('card', props.wide && 'card.size:l')} />
      <p {...attrs({ card: { size: 's' } })} />
      <p {...resolver.list('card.size:l')} />
      <p ref={styles(() => [card, 'card', props.wide && 'card.size:l'])} />
      <p ref={styles(() => [card, { card: { size: 's' } }])} />

      <p class={s('card.size:wrong')} />
      <p {...attrs({ card: { size: 'wrong' } })} />
      <p ref={styles(() => [card, 'card', props.wide && 'card.size:wrong'])} />
      <p ref={styles(() => [card, { card: { size: 'wrong' } }])} />
    </>
  );
};
