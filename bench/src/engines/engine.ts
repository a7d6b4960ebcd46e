import type { TVariant } from '../card.ts';

/** One library with no framework. Each file beside this one exports a function that sets one up. */
export interface TEngine {
  /** Defines card `n`, and returns what gives the classes of a variant. */
  define(n: number): (variant: TVariant) => string;
  /** On a server, all the CSS so far. */
  css(): string;
}
