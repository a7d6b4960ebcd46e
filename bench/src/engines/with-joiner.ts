// For libraries that only choose among classes. goober makes those, before anything is timed.
import { css, extractCss } from 'goober';
import type { TVariant } from '../card.ts';
import type { TEngine } from './engine.ts';
import { cardClasses, type TCardClasses } from './with-classes.ts';

export const withJoiner =
  (create: (classes: TCardClasses) => (variant: Pick<TVariant, keyof TVariant>) => string) => (): TEngine => ({
    define(n) {
      const card = create(cardClasses(css, n));
      return ({ size, tone }) => card({ size, tone });
    },
    css: () => extractCss(),
  });
