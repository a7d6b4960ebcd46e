// The workload. A card is 8 rules: a base of 8 declarations, a hover, a media query, 3 sizes and 2 tones.

export const SIZES = ['s', 'm', 'l'] as const;
export const TONES = ['info', 'warn'] as const;
export type TSize = (typeof SIZES)[number];
export type TTone = (typeof TONES)[number];
export interface TVariant {
  size: TSize;
  tone: TTone;
}
export type TCard = { card: TVariant };

export const VARIANTS: TVariant[] = SIZES.flatMap((size) => TONES.map((tone) => ({ size, tone })));

const color = (n: number, blue: number): string => `rgb(${n % 256}, ${n >> 8}, ${blue})`;

/** The styles of card `n`, as fresh objects with values that no other card has. */
export const cardStyles = (n: number) => ({
  base: {
    display: 'flex',
    alignItems: 'center',
    gap: `${n + 1}px`,
    minWidth: `${n + 2}px`,
    borderRadius: `${n + 3}px`,
    border: `1px solid ${color(n, 1)}`,
    backgroundColor: color(n, 2),
    fontWeight: '500',
    '&:hover': { backgroundColor: color(n, 3) },
    '@media (min-width: 600px)': { marginTop: `${n + 4}px` },
  },
  size: { s: { paddingTop: `${n + 5}px` }, m: { paddingTop: `${n + 6}px` }, l: { paddingTop: `${n + 7}px` } },
  tone: { info: { color: color(n, 4) }, warn: { color: color(n, 5) } },
});

/** Some of what an element of card `n` must compute, from each of its rules but the hover. */
export function expectedStyles(n: number, { size, tone }: TVariant): Record<string, string> {
  const styles = cardStyles(n);
  return {
    'min-width': styles.base.minWidth,
    'margin-top': styles.base['@media (min-width: 600px)'].marginTop,
    'padding-top': styles.size[size].paddingTop,
    color: styles.tone[tone].color,
  };
}
