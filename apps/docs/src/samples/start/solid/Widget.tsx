/** @jsxImportSource @solidjs/web */
import type { IStyleProvider } from '@effcss/core';
import { StyleProvider } from '@effcss/solid';
import type { JSX } from '@solidjs/web';
import { Stars } from './Stars.tsx';

export function Widget(props: { provider: IStyleProvider }): JSX.Element {
  return (
    <StyleProvider provider={props.provider}>
      <Stars />
    </StyleProvider>
  );
}
