import { useAppearance, useAttrs, useProvider, useStyles } from '@effcss/react';
import type { ReactNode } from 'react';
import { card } from '../../app/sheets.ts';

export function Fixture({ wide }: { wide: boolean }): ReactNode {
  const s = useStyles(card);
  const attrs = useAttrs(card);
  const [resolver] = useProvider().use(card);
  const { setScheme } = useAppearance();
  return (
    <>
      <p className={s('card', wide && 'card.size:l', ['card.title.muted:'])} />
      <p className={s({ card: { size: 's' } })} />
      <p {...attrs('card.size:l')} onClick={() => setScheme(null)} />
      <p {...resolver.list('card.size:l')} />

      <p className={s('card.size:wrong')} />
      <p className={s({ card: { size: 'wrong' } })} />
      <p {...attrs('card.wrong')} />
      <p onClick={() => setScheme('wrong')} />
    </>
  );
}
