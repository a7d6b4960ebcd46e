'use client';

import { useAppearance, useStyles } from '@effcss/react';
import { shell } from 'example-styles/shell';
import Link from 'next/link';
import type { ReactNode } from 'react';

export function Shell({ base, children }: { base: string; children: ReactNode }): ReactNode {
  const s = useStyles(shell);
  const { scheme, setScheme } = useAppearance();
  return (
    <div className={s('shell')}>
      <nav className={s('shell.nav')}>
        <Link className={s('shell.link')} href={base || '/'}>
          Tasks
        </Link>
        <Link className={s('shell.link')} href={`${base}/about`}>
          About
        </Link>
        {!base && (
          <Link className={s('shell.link')} href="/mui">
            MUI
          </Link>
        )}
        <button
          id="scheme"
          className={s('shell.switch')}
          onClick={() => setScheme(scheme === 'dark' ? 'light' : 'dark')}
        >
          Scheme: {scheme ?? 'system'}
        </button>
      </nav>
      <main>{children}</main>
    </div>
  );
}
