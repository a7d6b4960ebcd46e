import type { TTheming } from './theming.ts';

const THEMINGS = /* @__PURE__ */ Symbol.for('effcss.themings.v1');

/** The themings at home in a document or shadow root, each with a function that has it look at its choice again. */
export const themingsOn = (root: Node & { [THEMINGS]?: Map<TTheming, () => void> }): Map<TTheming, () => void> =>
  (root[THEMINGS] ??= new Map());
