import { createStitches } from '@stitches/core';
import { cardStyles } from '../card.ts';
import type { TEngine } from './engine.ts';

export default function setUp(): TEngine {
  const { css, getCssText } = createStitches();
  return {
    define(n) {
      const { base, ...variants } = cardStyles(n);
      const card = css({ ...base, variants });
      return ({ size, tone }) => card({ size, tone }).className;
    },
    defineSparse({ base, variants }) {
      const component = css({ ...base, variants } as {});
      return (props) => component(props).className;
    },
    css: () => `<style id="stitches">${getCssText()}</style>`,
  };
}
