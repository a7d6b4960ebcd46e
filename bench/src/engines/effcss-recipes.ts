import { createProvider, recipe } from '@effcss/core';
import { cardStyles } from '../card.ts';
import type { TEngine } from './engine.ts';

export default function setUp(): TEngine {
  return {
    define(n) {
      const { base, ...variants } = cardStyles(n);
      const card = recipe({ base, variants });
      return ({ size, tone }) => card({ size, tone });
    },
    defineSparse: (component) => recipe(component as never) as never,
    css: () => createProvider().toString(),
  };
}
