import { useStyles } from '@effcss/react';
import type { ReactNode } from 'react';
import { Link, Links, Outlet, Scripts } from 'react-router';
import { shell } from './styles/shell.css';

export default function Root(): ReactNode {
  const s = useStyles(shell);
  return (
    <html lang="en">
      <head>
        <meta charSet="utf-8" />
        <title>EffCSS with React Router</title>
        <Links />
      </head>
      <body>
        <div className={s('shell')}>
          <nav className={s('shell.nav')}>
            <Link to="/">Counter</Link>
            <Link to="/about">About</Link>
          </nav>
          <main>
            <Outlet />
          </main>
        </div>
        <Scripts />
      </body>
    </html>
  );
}
