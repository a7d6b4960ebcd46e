import { useAppearance, useCss } from '@effcss/react';
import type { ReactNode } from 'react';

export function SchemeToggle(): ReactNode {
  const { scheme, setScheme } = useAppearance();
  const { css } = useCss();
  return (
    <button
      className={css({ minWidth: 80 })}
      onClick={() => setScheme(scheme === 'dark' ? 'light' : 'dark')}
    >
      {scheme ?? 'system'}
    </button>
  );
}
