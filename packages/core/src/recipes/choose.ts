// From a call's props to the pieces that they choose.
import { isRules } from '../compiler/token.ts';
import type { TAnyProps, TDefinition } from './definition.ts';
import { choiceOf, type TPiece } from './pieces.ts';
import { indexOf, type TVariant } from './variant.ts';

/** What a list of choices leads to. Equal props end at the same one, and unknown values add none. */
export interface TSelection<Result> {
  choices: TPiece[];
  /** By condition and variant, then by the value as it was given. */
  next?: Map<unknown, TSelection<Result>>[];
  result?: Result;
}

/** Combinations multiply, and props may come from users. */
const MAX_SELECTIONS = 5000;

// With every field, so that all selections have one shape.
const select = <Result>(choices: TPiece[]): TSelection<Result> => ({ choices, next: undefined, result: undefined });

export function createChooser<Result>(definition: TDefinition): (props: TAnyProps) => TSelection<Result> {
  const { variants, conditions } = definition;
  let root = select<Result>([]);
  let size = 0;

  const step = (from: TSelection<Result>, variant: TVariant, given: unknown, condition: number): TSelection<Result> => {
    const place = condition * variants.length + variant.index;
    let selection = from.next?.[place]?.get(given);
    if (selection) return selection;
    const index = indexOf(variant, given);
    if (index < 0) return from;
    selection = select([...from.choices, choiceOf(definition, variant, index, condition)]);
    ((from.next ??= [])[place] ??= new Map()).set(given, selection);
    if (++size % MAX_SELECTIONS === 0) root = select([]);
    return selection;
  };

  return (props) => {
    let selection = root;
    for (let at = 0; at < variants.length; at++) {
      const variant = variants[at]!;
      const { [variant.name]: given = variant.fallback } = props;
      if (isRules(given)) {
        const { base = variant.plainFallback } = given;
        selection = step(selection, variant, base, 0);
        let condition = 0;
        for (const [name] of conditions) selection = step(selection, variant, given[name], ++condition);
      } else if (given !== undefined) selection = step(selection, variant, given, 0);
    }
    return selection;
  };
}
