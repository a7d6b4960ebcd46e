// The styles of the app that is built. Its cards have the rules of `card.ts`, but draw their values from a palette and
// a scale, as real apps do. Values that no two cards share would leave atomic CSS nothing to save.
import { createHash } from 'node:crypto';
import type { TSize, TTone } from '../card.ts';

export const CARDS = 300;
export const BREAKPOINT = 600;
export const WIDE = `@media (min-width: ${BREAKPOINT}px)`;

/** The app's tokens. */
export const PALETTE: Record<string, string> = Object.fromEntries(
  'ink slate gray mist paper red amber green teal blue violet pink'
    .split(' ')
    .map((name, at) => [name, `rgb(${20 * at + 10}, ${240 - 15 * at}, ${(70 * at) % 256})`]),
);

const SCALE = [2, 4, 8, 12, 16, 24, 32, 48].map((step) => `${step}px`);

/** A colour is the name of a token. */
export type TDeclarations = Record<string, string>;

export interface TDesign {
  base: TDeclarations;
  hover: TDeclarations;
  wide: TDeclarations;
  size: Record<TSize, TDeclarations>;
  tone: Record<TTone, TDeclarations>;
}

export const isColor = (property: string): boolean => /color$/i.test(property);

/** `minWidth` is what an edit changes. */
export function designOf(n: number, minWidth?: string): TDesign {
  const dice = [...createHash('sha256').update(`card ${n}`).digest()];
  const pick = (values: string[]): string => values[dice.pop()! % values.length]!;
  const length = (): string => pick(SCALE);
  const color = (): string => pick(Object.keys(PALETTE));
  return {
    base: {
      display: 'flex',
      alignItems: 'center',
      gap: length(),
      minWidth: length(),
      borderRadius: length(),
      // StyleX takes no `border`.
      borderWidth: '1px',
      borderStyle: 'solid',
      borderColor: color(),
      backgroundColor: color(),
      fontWeight: '500',
      ...(minWidth && { minWidth }),
    },
    hover: { backgroundColor: color() },
    wide: { marginTop: length() },
    size: { s: { paddingTop: length() }, m: { paddingTop: length() }, l: { paddingTop: length() } },
    tone: { info: { color: color() }, warn: { color: color() } },
  };
}
