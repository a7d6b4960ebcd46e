// Runs at build time: every piece that some call of a recipe could ask for.
import type { TChoice } from '../recipes/choose.ts';
import type { TAnyProps, TDefinition, TValue, TVariant } from '../recipes/definition.ts';
import { piecesOf, type TPiece } from '../recipes/pieces.ts';

/** An extracted recipe keeps a set of conditions in the bits of one number. */
const MAX_CONDITIONS = 31;
const MAX_COMPOUND_PIECES = 4000;

/** The recipe is sound, and can stay at run time. */
export function refuseExtraction({ label }: TDefinition, problem: string): never {
  throw Object.assign(new Error(`[effcss] ${label} ${problem}.`), { isTooLarge: true });
}

export const valuesOf = ({ values }: TVariant): TValue[] => [...new Set(values.values())];

/** For each variant that a compound names, the values that it takes. */
export function wantedBy({ variants }: TDefinition, compound: TAnyProps): TValue[][] {
  const lists: TValue[][] = [];
  for (const name in compound) {
    if (name === 'css' || compound[name] === undefined) continue;
    const found = [compound[name]].flat().flatMap((each) => variants.get(name)!.values.get(each) ?? []);
    lists.push([...new Set(found)]);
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
  const choices: TChoice[] = [];
  for (const variant of definition.variants.values()) {
    for (let condition = 0; condition <= count; condition++) {
      for (const value of valuesOf(variant)) choices.push([value, condition]);
    }
  }

  let size = 0;
  return piecesOf(definition, choices, (compound) => {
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
