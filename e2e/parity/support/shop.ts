import { css as moduleCss } from '@effcss/core/css';
import { Global, jsx as h, keyframes, StyleProvider } from '@effcss/react';
import styled from '@effcss/react/styled';
import { tss } from '@effcss/react/tss';
import { Suspense, use } from 'react';

export const banner = moduleCss({ top: 61 });
const fade = keyframes({ from: { opacity: 0.5 } });
const List = styled.ul({ '& > :first-child': { color: 'rgb(0, 128, 0)' } });
const Item = styled.li({ animation: `${fade} 9s paused` }, ({ $left }) => ({ left: $left }));
const useStyles = tss.withParams().create(({ right }) => ({ root: { right } }));

function Items({ ready }) {
  if (ready) use(ready);
  return [
    h(Item, { key: 1, $left: 1 }),
    h(Item, { key: 2, $left: 2, className: useStyles({ right: 3 }).classes.root, css: { bottom: 4 } }),
  ];
}

/** Every way to make a style. The items wait for `ready`, behind a fallback that shares a style with the first. */
export const shop = (provider, ready?) =>
  h(
    StyleProvider,
    { provider },
    h('h1', { className: banner, css: { '& > i::after': { content: '"</StYlE><b>x</b>"' } } }, h('i')),
    h(Global, { styles: { h1: { marginTop: 5 } } }),
    h(List, null, h(Suspense, { fallback: h(Item, { $left: 1 }) }, h(Items, { ready }))),
  );
