import { styles, useAppearance, useAttrs, useStyles } from '@effcss/solid';
import { render } from '@solidjs/web';
import { card } from '~styles/card.css.ts';

function App() {
  const s = useStyles(card);
  const attrs = useAttrs(card);
  const { theme, scheme, setTheme, setScheme } = useAppearance();
  const change = () => {
    setTheme('sea');
    setScheme('dark');
  };
  return (
    <div>
      <p id="classes" class={s('box.size:s')} />
      <p id="attrs" {...attrs({ box: { size: 'l' } })} />
      <p id="directive" ref={styles(() => [card, 'box.size:l'])} />
      <button onClick={change}>{`${theme()}/${scheme()}`}</button>
    </div>
  );
}

render(() => <App />, document.querySelector('#app')!);
