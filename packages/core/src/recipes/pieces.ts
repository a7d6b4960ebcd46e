// From choices to the styles that they call for, each with its name and its place in the order.
import type { TChoice } from './choose.ts';
import { toWord, type TDefinition } from './definition.ts';

/** The styles of the base, a value or a compound, under some conditions. */
export interface TPiece {
  /** What its class adds to the recipe's. */
  suffix: string;
  /** The variant or compound, then the conditions, then the value. Empty for the base. */
  rank: number[];
  styles: unknown[];
  conditions: number[];
}

/** Each set of conditions under which all of a compound's values are chosen. */
function conditionsOf(compound: Record<string, unknown>, choices: readonly TChoice[]): number[][] {
  let sets: number[][] = [[]];
  for (const name in compound) {
    if (name === 'css' || compound[name] === undefined) continue;
    const wanted = [compound[name]].flat().map(String);
    const found = choices.filter(([variant, value]) => variant.name === name && wanted.includes(value));
    // A plain value applies everywhere already.
    if (found[0]?.[2] !== 0)
      sets = sets.flatMap((set) => found.map(([, , condition]) => [...new Set([...set, condition])]));
  }
  return sets.map((set) => set.sort((a, b) => a - b));
}

export function piecesOf(definition: TDefinition, choices: readonly TChoice[]): TPiece[] {
  const variants = [...definition.variants.values()];
  const pieceOf = (name: string, rank: number[], styles: unknown[], conditions: number[]): TPiece => ({
    suffix: `-${name}${conditions.map((condition) => `--${toWord(definition.conditions[condition - 1]![0])}`).join('')}`,
    rank,
    styles,
    conditions,
  });
  return [
    { suffix: '', rank: [], styles: definition.configs.map(({ base }) => base), conditions: [] },
    ...choices.map(([variant, value, condition]) =>
      pieceOf(
        `${toWord(variant.name)}-${toWord(value)}`,
        [variants.indexOf(variant), condition, [...variant.values.keys()].indexOf(value)],
        variant.values.get(value)!,
        condition ? [condition] : [],
      ),
    ),
    ...definition.compounds.flatMap((compound, index) =>
      conditionsOf(compound, choices).map((set) =>
        pieceOf(`${index}`, [variants.length + index, ...set], [compound.css], set),
      ),
    ),
  ];
}
