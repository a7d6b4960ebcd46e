// From choices to the styles that they call for, each with its name and its place in the order.
import { flatten } from '../compiler/flatten.ts';
import type { TChoice } from './choose.ts';
import type { TAnyProps, TDefinition, TValue } from './definition.ts';

/** The styles of the base, a value or a compound, under some conditions. */
export interface TPiece {
  /** What its class adds to the recipe's. Empty for the base. */
  suffix: string;
  /** The variant or compound, then the conditions, then the value. */
  rank: number[];
  styles: unknown[];
  /** The at-rules and selectors of its conditions. */
  wrappers: string[];
}

/** Text that is safe in a class name and reads back one way only. */
export const toWord = (text: string): string => text.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}_`);

export const suffixOf = ({ variant, key }: TValue): string => `-${toWord(variant.name)}-${toWord(key)}`;

/** Each set of conditions under which all of a compound's values are chosen. */
function conditionsOf({ variants }: TDefinition, compound: TAnyProps, choices: readonly TChoice[]): number[][] {
  let sets: number[][] = [[]];
  for (const name in compound) {
    if (name === 'css' || compound[name] === undefined) continue;
    const wanted = [compound[name]].flat().map((each) => variants.get(name)!.values.get(each));
    const found = choices.filter(([value]) => wanted.includes(value));
    // A plain value applies everywhere already.
    if (found[0]?.[1] !== 0) {
      sets = sets.flatMap((set) => found.map(([, index]) => [...new Set([...set, index])].sort((a, b) => a - b)));
    }
  }
  return sets;
}

/** Each once. `setsOf` gives the sets of conditions that a compound is wanted under. */
export function piecesOf(
  definition: TDefinition,
  choices: readonly TChoice[],
  setsOf = (compound: TAnyProps): number[][] => conditionsOf(definition, compound, choices),
): TPiece[] {
  const { configs, variants, conditions, compounds } = definition;
  const pieces = new Map<string, TPiece>();
  const add = (suffix: string, rank: number[], styles: unknown[], indexes: number[]): void => {
    const wrappers: string[] = [];
    for (const index of indexes) {
      const [name, key] = conditions[index - 1]!;
      suffix += `--${toWord(name)}`;
      // Two conditions on ancestors hold whichever of these is the outer, or if they are one.
      if (wrappers[0] && /^[^@&]/.test(key)) wrappers.push(':is(&)');
      wrappers.push(key);
    }
    pieces.set(suffix, { suffix, rank, styles, wrappers });
  };

  const bases = configs.map(({ base }) => base);
  add('', [], bases, []);
  for (const [value, condition] of choices) {
    add(suffixOf(value), [value.variant.index, condition, value.index], value.styles, condition ? [condition] : []);
  }
  compounds.forEach((compound, index) => {
    for (const set of setsOf(compound)) {
      add(`-${index}`, [variants.size + index, ...set], [compound.css], set);
    }
  });
  return [...pieces.values()];
}

/** The rules of `styles` for the class `name`, under the conditions of a piece. */
export const rulesFor = (name: string, { suffix, wrappers }: TPiece, styles: unknown[]): string[] =>
  flatten({
    [`.${name}${suffix}`]: wrappers.reduceRight((inner: unknown, key) => ({ [key]: inner }), styles.filter(Boolean)),
  });
