import { useStyleProvider } from '@effcss/core';
import { cardMaker } from '../card-maker.ts';
import type { TEngine } from './engine.ts';

export default function setUp(): TEngine {
  const provider = useStyleProvider();
  return {
    define(n) {
      const card = cardMaker(n);
      return ({ size, tone }) => provider.cx(card, { card: { size, tone } });
    },
    css: () => provider.toString(),
  };
}
