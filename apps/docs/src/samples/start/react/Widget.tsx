import type { IStyleProvider } from '@effcss/core';
import { StyleProvider } from '@effcss/react';
import type { ReactNode } from 'react';
import { Stars } from './Stars.tsx';

export function Widget({
  provider,
}: {
  provider: IStyleProvider;
}): ReactNode {
  return (
    <StyleProvider provider={provider}>
      <Stars />
    </StyleProvider>
  );
}
