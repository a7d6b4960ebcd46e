// From choices to the styles that they call for, each with its name and its place in the order.
import { flatten } from '../compiler/flatten.ts';
import { memoize } from '../compiler/memoize.ts';
import { isRules } from '../compiler/token.ts';
import type { TEntry } from '../registry/entry.ts';
import { variantNamed, type TAnyProps, type TDefinition } from './definition.ts';
import { indexOf, type TVariant } from './variant.ts';

/** The styles of the base, a value or a compound, under some conditions. A definition makes each once. */
export interface TPiece {
  /** What its class adds to the recipe's. Empty for the base. */
  suffix: string;
  /** The variant or compound, then the conditions, then the value. */
  rank: number[];
  styles: unknown[];
  /** The at-rules and selectors of its conditions. */
  wrappers: string[];
  /** Set when it is compiled: `false` if it has no rules. */
  entry?: TEntry | false;
}

/** Text that is safe in a class name and reads back one way only. */
export const toWord: (text: string) => string = /* @__PURE__ */ memoize((text) =>
  text.replace(/[^a-z\d]/gi, (char) => `_${char.charCodeAt(0)}_`),
);

export const suffixOf = ({ name, keys }: TVariant, index: number): string => `-${toWord(name)}-${toWord(keys[index]!)}`;

function createPiece(
  { conditions }: TDefinition,
  suffix: string,
  rank: number[],
  styles: unknown[],
  under: number[],
): TPiece {
  const wrappers: string[] = [];
  for (const condition of under) {
    const [name, key] = conditions[condition - 1]!;
    suffix += `--${toWord(name)}`;
    // Two conditions on ancestors hold whichever of these is the outer, or if they are one.
    if (wrappers[0] && /^[^@&]/.test(key)) wrappers.push(':is(&)');
    wrappers.push(key);
  }
  return { suffix, rank, styles, wrappers, entry: undefined };
}

/** The piece of one value. Its condition counts from 1, and is 0 for the plain value. */
export function choiceOf(definition: TDefinition, variant: TVariant, index: number, condition: number): TPiece {
  const { keys, sources, choices } = variant;
  const key = keys[index]!;
  return (choices[condition * keys.length + index] ??= createPiece(
    definition,
    suffixOf(variant, index),
    [variant.index, condition, index],
    sources.map((styles) => Object.hasOwn(styles, key) && styles[key]),
    condition ? [condition] : [],
  ));
}

/** Each set of conditions under which all of a compound's values are chosen. */
function conditionsOf(definition: TDefinition, compound: TAnyProps, choices: readonly TPiece[]): number[][] {
  let sets: number[][] = [[]];
  for (const name in compound) {
    if (name === 'css' || compound[name] === undefined) continue;
    const variant = variantNamed(definition, name)!;
    const wanted = [compound[name]].flat().map((each) => indexOf(variant, each));
    const found = choices.flatMap(({ rank: [of, condition, index] }) =>
      of === variant.index && wanted.includes(index!) ? condition! : [],
    );
    // A plain value applies everywhere already.
    if (found[0] !== 0) {
      sets = sets.flatMap((set) => found.map((index) => [...new Set([...set, index])].sort((a, b) => a - b)));
    }
  }
  return sets;
}

/** Each once. `setsOf` gives the sets of conditions that a compound is wanted under. */
export function piecesOf(definition: TDefinition, choices: readonly TPiece[], setsOf = conditionsOf): TPiece[] {
  const { base, variants, compounds, compoundPieces } = definition;
  const pieces = [base, ...choices];
  compounds.forEach((compound, index) => {
    for (const set of setsOf(definition, compound, choices)) {
      const rank = [variants.length + index, ...set];
      const piece = (compoundPieces[`${rank}`] ??= createPiece(definition, `-${index}`, rank, [compound.css], set));
      if (!pieces.includes(piece)) pieces.push(piece);
    }
  });
  return pieces;
}

/** The rules of `styles` for the class `name`, under the conditions of a piece. */
export function rulesFor(name: string, { suffix, wrappers }: TPiece, styles: unknown[]): string[] {
  const selector = `.${name}${suffix}`;
  // Most pieces are one object under no condition.
  if (!wrappers[0] && styles.length === 1 && isRules(styles[0])) return flatten(styles[0], selector);
  return flatten({
    [selector]: wrappers.reduceRight((inner: unknown, key) => ({ [key]: inner }), styles.filter(Boolean)),
  });
}
