import { useAppearance, useAttrs, useProvider, useRecipe, useStyles } from '@effcss/react';
import type { ReactNode } from 'react';
import { box, tag } from '../../app/recipes.ts';
import { card } from '../../app/sheets.ts';

export function Fixture({ wide }: { wide: boolean }): ReactNode {
  const s = useStyles(card);
  const boxOf = useRecipe(box);
  const tagOf = useRecipe(tag);
  const attrs = useAttrs(card);
  const [resolver] = useProvider().use(card);
  const { setScheme } = useAppearance();
  return (
    <>
      <p className={s('card', wide && 'card.size:l', ['card.title.muted:'])} />
      <p className={s({ card: { size: 's' } })} />
      <p {...attrs('card.size:l')} onClick={() => setScheme(null)} />
      <p {...resolver.list('card.size:l')} />
      <p className={boxOf({ size: wide ? 'l' : 's', flat: wide })} />
      <p className={tagOf({ size: 's' }).icon} />
      <p className={boxOf(boxOf.split({ flat: wide, id: 1 })[0])} />
      <p className={tagOf.slots.icon} />

      <p className={boxOf({ size: 'wrong' })} />
      <p className={boxOf({ wrong: true })} />
      <p className={tagOf().wrong} />
      <p className={s('card.size:wrong')} />
      <p className={s({ card: { size: 'wrong' } })} />
      <p {...attrs('card.wrong')} />
      <p onClick={() => setScheme('wrong')} />
    </>
  );
}
