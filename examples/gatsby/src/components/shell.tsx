import { useAppearance, useStyles } from '@effcss/react';
import { shell } from 'example-styles/shell';
import { Link, Slice } from 'gatsby';
import type { ReactNode } from 'react';

function Shell({ children }: { children: ReactNode }): ReactNode {
  const s = useStyles(shell);
  const { scheme, setScheme } = useAppearance();
  return (
    <div className={s('shell')}>
      <nav className={s('shell.nav')}>
        <Link className={s('shell.link')} to="/">
          Tasks
        </Link>
        <Link className={s('shell.link')} to="/about">
          About
        </Link>
        <Link className={s('shell.link')} to="/mui">
          MUI
        </Link>
        <button
          id="scheme"
          className={s('shell.switch')}
          onClick={() => setScheme(scheme === 'dark' ? 'light' : 'dark')}
        >
          Scheme: {scheme ?? 'system'}
        </button>
      </nav>
      <main>{children}</main>
      <Slice alias="footer" />
    </div>
  );
}

export const wrapPageElement = ({ element }: { element: ReactNode }): ReactNode => <Shell>{element}</Shell>;
