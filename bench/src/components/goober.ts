import { setup, styled } from 'goober';
import { shouldForwardProp } from 'goober/should-forward-prop';
import { createElement } from 'react';
import { cardStyles } from '../card.ts';
import type { TCardProps, TDefine } from './component.ts';

setup(
  createElement,
  undefined,
  undefined,
  shouldForwardProp((prop) => prop[0] !== '$'),
);

const define: TDefine = (n) => {
  const { base, size, tone } = cardStyles(n);
  return styled('div')<TCardProps>(({ $size, $tone }) => ({ ...base, ...size[$size], ...tone[$tone] }));
};
export default define;
