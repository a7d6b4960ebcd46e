// One page that uses every kind of entry that a server can write.
import { defineSheet } from '@effcss/core';
import { css, injectGlobal, keyframes } from '@effcss/core/css';
import { Global, jsx, useAttrs, useProvider, useStyles } from '@effcss/react';
import styled from '@effcss/react/styled';
import { createMakeStyles } from '@effcss/react/tss';
import { createElement as h, Suspense, use, useEffect } from 'react';
import { badge } from 'recorded-kit';

const card = ({ select, theme, at }) => {
  const fade = at.keyframes({ from: { outlineOffset: 1 }, to: { outlineOffset: 1 } });
  return {
    ...fade,
    [select('card')]: {
      padding: theme.space(2),
      animation: `${fade} 1s both`,
      '::after': { content: '"größe </style>"' },
    },
    [select('card.tone:warn')]: { top: 1 },
    [select('card.title')]: { left: 2 },
  };
};
const toolbar = ({ select, ref }) => ({
  [select('toolbar')]: { top: 3, [`& ${ref(card, 'card.title')}`]: { top: 4 } },
});
const layered = defineSheet(({ select }) => ({ [select('box')]: { top: 5 } }), { name: 'box', layer: 'parts' });
export const switchedOff = ({ select }) => ({ [select('hint')]: { top: 6 } });
const late = ({ select }) => ({ [select('late')]: { top: 7 } });

injectGlobal({ '#injected': { top: 8 } });
const pulse = keyframes({ from: { left: 9 }, to: { left: 9 } });
const fromObject = css({ top: 10, animation: `${pulse} 1s both`, '@media (min-width: 1px)': { right: 11 } });
const fromTemplate = css`
  top: 12px;
  &:not(:hover) {
    left: 13px;
  }
`;
const Styled = styled('p', { shouldForwardProp: (name) => name !== 'offset' })({ top: 14 }, ({ offset }) => ({
  left: offset,
}));
const useRow = createMakeStyles({ useTheme: () => ({ gap: 16 }) }).makeStyles({ name: 'Row' })((theme) => ({
  root: { top: theme.gap },
}));

function Late({ data, onMount }) {
  if (data) use(data);
  useEffect(() => void onMount(), [onMount]);
  return h(
    'div',
    null,
    h('p', { id: 'late', className: useStyles(late)('late') }),
    h(Styled, { id: 'late-styled', offset: 17 }),
  );
}

const Badge = () => h('p', { id: 'badge', className: useStyles(badge)('badge.size:l', 'badge') });

export function Page({ hasKit, ...lateProps }) {
  const { class: className, ...themeAttributes } = useProvider().use()[0]('..theme.sand');
  const [cx, dx] = [useStyles(card), useAttrs(card)];
  return h(
    'main',
    { className: useStyles(toolbar)('toolbar') },
    h(Global, { styles: { '#global': { top: 18 } } }),
    h('p', { id: 'classes', className: cx({ card: { tone: 'warn' } }) }),
    h('p', { id: 'attributes', ...dx({ card: { tone: 'warn' } }) }),
    h('p', { id: 'referred', className: cx('card.title') }),
    h('p', { id: 'layered', className: useStyles(layered)('box') }),
    h('p', { id: 'off', className: useStyles(switchedOff)('hint') }),
    h('div', { className, ...themeAttributes }, h('p', { id: 'themed', className: cx('card') })),
    h('p', { id: 'injected' }),
    h('p', { id: 'global' }),
    h('p', { id: 'object', className: fromObject }),
    h('p', { id: 'template', className: fromTemplate }),
    h(Styled, { id: 'styled', offset: 15 }),
    h('p', { id: 'row', className: useRow().classes.root }),
    jsx('p', { id: 'prop', css: { top: 19 } }),
    hasKit && h(Badge),
    h(Suspense, { fallback: h('p') }, h(Late, lateProps)),
  );
}
