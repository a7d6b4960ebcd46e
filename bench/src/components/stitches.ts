import { createStitches } from '@stitches/react';
import { cardStyles } from '../card.ts';
import type { TDefine } from './component.ts';

export const stitches = createStitches();

const define: TDefine = (n) => {
  const { base, size, tone } = cardStyles(n);
  return stitches.styled('div', { ...base, variants: { $size: size, $tone: tone } });
};
export default define;
