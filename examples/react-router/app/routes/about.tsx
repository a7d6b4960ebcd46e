import { recipe } from '@effcss/core';
import type { ReactNode } from 'react';
import { tokens } from '../styles/tokens';

const note = recipe({
  name: 'note',
  base: { padding: 8, borderLeft: '4px solid', color: tokens.ink },
  variants: { quiet: { true: { fontStyle: 'italic' } } },
});

export default function About(): ReactNode {
  return (
    <>
      <h1>About</h1>
      <p id="note" className={note({ quiet: true })}>
        This route has a CSS file of its own.
      </p>
    </>
  );
}
