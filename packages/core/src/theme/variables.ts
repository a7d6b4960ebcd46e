// From theme values to custom properties.
//
// A variable that differs by scheme has a slot for each: `--f-x--light` and `--f-x--dark`. Themes fill the slots, which
// are inherited, and `--f-x` picks one again wherever the theme or the scheme changes. So the two nest in any order.
import { isRules } from '../compiler/token.ts';
import type { TThemeValues } from './types.ts';
import { suffixOf } from './variable-name.ts';

export const SCHEMES = ['light', 'dark'] as const;

/** Each variable's value in the light scheme and in the dark, by its name without the prefix. */
export type TPairs = Map<string, [light?: string, dark?: string]>;

function collect(pairs: TPairs, values: Record<string, unknown>, path: string, sides: number[]): void {
  for (const [key, value] of Object.entries(values)) {
    if (key === '$light' || key === '$dark') continue;
    const name = path + suffixOf(key);
    if (isRules(value)) collect(pairs, value, name, sides);
    else {
      [value].flat().forEach((item, index) => {
        if (item === null) return;
        const indexed = index ? `${name}-${index}` : name;
        const pair: [string?, string?] = [...(pairs.get(indexed) ?? [])];
        for (const side of sides) pair[side] = `${item as string}`;
        pairs.set(indexed, pair);
      });
    }
  }
  for (const side of sides) {
    const own = values[`$${SCHEMES[side]}`];
    if (isRules(own)) collect(pairs, own, path, [side]);
  }
}

/** The variables of values that `patch` has checked, over those of `base`. */
export function pairsOf(values: TThemeValues, base?: TPairs): TPairs {
  const pairs: TPairs = new Map(base);
  collect(pairs, values, '', [0, 1]);
  return pairs;
}

/** The switch of the scheme in force is invalid, so its fallback is read. The other is blank. */
export const switchTo = (pre: string, side: number): string =>
  `--${pre}--${SCHEMES[side]}:initial;--${pre}--${SCHEMES[1 - side]}: ;`;

/** The value that picks a slot of the variable `name`. */
export const pick = (pre: string, name: string): string =>
  SCHEMES.map((scheme) => `var(--${pre}--${scheme},var(${name}--${scheme}))`).join('');

/** The slots that a pair fills. */
export const slotsOf = (name: string, pair: [string?, string?]): [string, string][] =>
  SCHEMES.flatMap((scheme, side) => (pair[side] === undefined ? [] : [[`${name}--${scheme}`, pair[side]]]));

/** A variable and its slots, for an inline style. */
export const inline = (pre: string, name: string, pair: [string?, string?]): [string, string][] => [
  [name, pair[0] === pair[1] ? pair[0]! : pick(pre, name)],
  ...slotsOf(name, pair),
];
