// Runs at build time: every piece that some call of a recipe could ask for.
import { variantNamed, type TAnyProps, type TDefinition } from '../recipes/definition.ts';
import { choiceOf, piecesOf, suffixOf, type TPiece } from '../recipes/pieces.ts';
import { indexOf } from '../recipes/variant.ts';

/** An extracted recipe keeps a set of conditions in the bits of one number. */
const MAX_CONDITIONS = 31;
const MAX_COMPOUND_PIECES = 4000;

/** The recipe is sound, and can stay at run time. */
export function refuseExtraction({ label }: TDefinition, problem: string): never {
  throw Object.assign(new Error(`[effcss] ${label} ${problem}.`), { isTooLarge: true });
}

/** For each variant that a compound names, the suffixes of the values that it takes. */
export function wantedBy(definition: TDefinition, compound: TAnyProps): string[][] {
  const lists: string[][] = [];
  for (const name in compound) {
    if (name === 'css' || compound[name] === undefined) continue;
    const variant = variantNamed(definition, name)!;
    const found = new Set([compound[name]].flat().map((each) => indexOf(variant, each)));
    lists.push([...found].filter((index) => index >= 0).map((index) => suffixOf(variant, index)));
  }
  return lists;
}

/** `start`, and each set that adds up to `room` later conditions to it, in the order of the cascade. */
function* setsFrom(start: number[], room: number, count: number): Generator<number[]> {
  yield start;
  for (let next = (start.at(-1) ?? 0) + 1; room && next <= count; next++) {
    yield* setsFrom([...start, next], room - 1, count);
  }
}

/** In the order of the cascade. */
export function allPieces(definition: TDefinition): TPiece[] {
  const count = definition.conditions.length;
  if (count > MAX_CONDITIONS) {
    refuseExtraction(definition, `has ${count} conditions, and at most ${MAX_CONDITIONS} can be extracted. Use fewer`);
  }
  const choices: TPiece[] = [];
  for (const variant of definition.variants) {
    for (let condition = 0; condition <= count; condition++) {
      for (const index of variant.keys.keys()) choices.push(choiceOf(definition, variant, index, condition));
    }
  }

  let size = 0;
  return piecesOf(definition, choices, (_, compound) => {
    const wanted = wantedBy(definition, compound);
    if (wanted.some((values) => !values.length)) return [];
    const sets: number[][] = [];
    // Each of its variants brings one condition at most.
    for (const set of setsFrom([], wanted.length, count)) {
      if (++size > MAX_COMPOUND_PIECES) {
        refuseExtraction(
          definition,
          `would repeat its compounds more than ${MAX_COMPOUND_PIECES} times under its conditions. Use fewer conditions, or fewer variants in a compound`,
        );
      }
      sets.push(set);
    }
    return sets;
  });
}
