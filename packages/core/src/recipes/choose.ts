// From a call's props to the values that they choose.
import { isRules } from '../compiler/token.ts';
import type { TAnyProps, TDefinition, TValue } from './definition.ts';

/** A value of a variant. Its condition counts from 1, and is 0 for the plain value. */
export type TChoice = [value: TValue, condition: number];

/** What a list of choices leads to. Equal props end at the same one, and unknown values add none. */
export interface TSelection<Result> {
  choices: TChoice[];
  /** By condition. */
  next: Map<TValue, TSelection<Result>>[];
  result?: Result;
}

/** Combinations multiply, and props may come from users. */
const MAX_SELECTIONS = 5000;

export function createChooser<Result>({ variants, conditions }: TDefinition): (props: TAnyProps) => TSelection<Result> {
  let root: TSelection<Result> = { choices: [], next: [] };
  let size = 0;

  const step = (from: TSelection<Result>, value: TValue | undefined, condition: number): TSelection<Result> => {
    if (!value) return from;
    const next = (from.next[condition] ??= new Map());
    let selection = next.get(value);
    if (!selection) {
      next.set(value, (selection = { choices: [...from.choices, [value, condition]], next: [] }));
      if (++size % MAX_SELECTIONS === 0) root = { choices: [], next: [] };
    }
    return selection;
  };

  return (props) => {
    let selection = root;
    for (const { name, values, fallback, plainFallback } of variants.values()) {
      const { [name]: given = fallback } = props;
      if (isRules(given)) {
        const { base = plainFallback } = given;
        selection = step(selection, values.get(base), 0);
        let index = 0;
        for (const [condition] of conditions) selection = step(selection, values.get(given[condition]), ++index);
      } else selection = step(selection, values.get(given), 0);
    }
    return selection;
  };
}
