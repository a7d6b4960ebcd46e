import { useAppearance, useStyles } from '@effcss/solid';
import type { JSX } from '@solidjs/web';
import { shell } from 'example-styles/shell';

export function Shell(props: { children: JSX.Element }): JSX.Element {
  const s = useStyles(shell);
  const { scheme, setScheme } = useAppearance();
  return (
    <div class={s('shell')}>
      <nav class={s('shell.nav')}>
        <a class={s('shell.link')} href="/">
          Tasks
        </a>
        <a class={s('shell.link')} href="/about">
          About
        </a>
        <button id="scheme" class={s('shell.switch')} onClick={() => setScheme(scheme() === 'dark' ? 'light' : 'dark')}>
          Scheme: {scheme() ?? 'system'}
        </button>
      </nav>
      <main>{props.children}</main>
    </div>
  );
}
