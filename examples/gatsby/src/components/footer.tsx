import { defineSheet } from '@effcss/core';
import { useStyles } from '@effcss/react';
import type { ReactNode } from 'react';

const footer = defineSheet<{ footer: Record<string, never> }>(
  ({ select }) => ({ [select('footer')]: { marginTop: 24, fontSize: 12 } }),
  { name: 'footer' },
);

/** A slice: Gatsby renders it once, for all pages. */
export default function Footer(): ReactNode {
  return <footer className={useStyles(footer)('footer')}>Built with Gatsby</footer>;
}
