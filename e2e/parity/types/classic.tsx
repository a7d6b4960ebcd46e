/** @jsxRuntime classic */
/** @jsx jsx */
// oxlint-disable-next-line no-unused-vars -- the pragma uses it
import { jsx } from '@effcss/react';

const Refuses = (_props: { size?: number }) => null;

export const plain = <p css={{ top: 0 }} />;
// @ts-expect-error -- it takes no className
export const refused = <Refuses css={{ top: 0 }} />;
