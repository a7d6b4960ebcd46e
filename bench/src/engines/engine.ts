import type { TVariant } from '../card.ts';
import type { TComponent, TProps } from '../sparse.ts';

/** One library with no framework. The other files here export a function that sets one up. */
export interface TEngine {
  /** Defines card `n`, and returns what gives the classes of a variant. */
  define(n: number): (variant: TVariant) => string;
  /** The same for a component of which little is used, where a library can leave the rest alone. */
  defineSparse?(component: TComponent): (props: TProps) => string;
  /** On a server, the CSS so far, as a page gets it: with what the browser needs to take it over. */
  css(): string;
}
