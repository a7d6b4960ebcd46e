// The React workload: 2,000 cards of 20 kinds, in every variant.
import { VARIANTS, type TVariant } from './card.ts';

export const CARDS = 2000;
export const KINDS = 20;

/** The card at a place in the tree. Each `turn` gives every card another variant. */
export const cardAt = (at: number, turn: number): TVariant & { n: number } => ({
  n: at % KINDS,
  ...VARIANTS[(Math.floor(at / KINDS) + turn) % VARIANTS.length]!,
});
