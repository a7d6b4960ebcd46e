import { useStyles } from '@effcss/solid';
import { render, type JSX } from '@solidjs/web';
import { createSignal } from 'solid-js';
import { card } from './card';

function App(): JSX.Element {
  const s = useStyles(card);
  const [tone, setTone] = createSignal<'info' | 'warn'>('info');
  return (
    <button class={s({ card: { tone: tone() } })} onClick={() => setTone('warn')}>
      Warn
    </button>
  );
}

render(() => <App />, document.getElementById('app')!);
