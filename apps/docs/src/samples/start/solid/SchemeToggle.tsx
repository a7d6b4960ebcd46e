/** @jsxImportSource @solidjs/web */
import { useAppearance, useCss } from '@effcss/solid';
import type { JSX } from '@solidjs/web';

export function SchemeToggle(): JSX.Element {
  const { scheme, setScheme } = useAppearance();
  const { css } = useCss();
  return (
    <button
      class={css({ minWidth: 80 })}
      onClick={() => setScheme(scheme() === 'dark' ? 'light' : 'dark')}
    >
      {scheme() ?? 'system'}
    </button>
  );
}
