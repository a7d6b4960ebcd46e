import { createStitches } from '@stitches/react';
import { cardStyles } from '../card.ts';
import type { TDefine } from './component.ts';

export const stitches = createStitches();

const define: TDefine = (n) => {
  const { base, ...variants } = cardStyles(n);
  return stitches.styled('div', { ...base, variants });
};
// Stitches puts a variant's name in its class, where `$` is not valid.
define.takesBareProps = true;
export default define;
