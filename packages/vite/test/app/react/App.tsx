import { useAppearance, useAttrs, useStyles } from '@effcss/react';
import { card } from '~styles/card.css.ts';

export function App() {
  const s = useStyles(card);
  const attrs = useAttrs(card);
  const { theme, scheme, setTheme, setScheme } = useAppearance();
  const change = () => {
    setTheme('sea');
    setScheme('dark');
  };
  return (
    <>
      <p id="classes" className={s('box.size:s')} />
      <p id="attrs" {...attrs({ box: { size: 'l' } })} />
      <button onClick={change}>{`${theme}/${scheme}`}</button>
    </>
  );
}
