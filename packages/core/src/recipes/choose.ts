// From a call's props to the values that they choose.
import { isDev } from '../diagnostics/dev.ts';
import type { TAnyProps } from './config.ts';
import type { TDefinition, TVariant } from './definition.ts';
import { warnOfBadProps } from './warn-of-bad-props.ts';

/** A value of a variant. Its condition counts from 1, and is 0 for the plain value. */
export type TChoice = [variant: TVariant, value: string, condition: number];

/** What a list of choices leads to. Equal props end at the same one, and unknown values add none. */
export interface TSelection<Result> {
  choices: TChoice[];
  /** By condition, then by the styles of a value. */
  next: Map<object, TSelection<Result>>[];
  result?: Result;
}

/** Combinations multiply, and props may come from users. */
const MAX_SELECTIONS = 5000;

const isBoolean = (value: string): boolean => value === 'true' || value === 'false';

export function createChooser<Result>(definition: TDefinition): (props: TAnyProps) => TSelection<Result> {
  const { variants, conditions } = definition;
  let root: TSelection<Result> = { choices: [], next: [] };
  let size = 0;

  // A boolean that declares one value still has the other, for compounds.
  for (const { values } of variants.values()) {
    if ([...values.keys()].some(isBoolean))
      for (const value of ['true', 'false']) values.set(value, values.get(value) ?? []);
  }

  const step = (from: TSelection<Result>, variant: TVariant, given: unknown, condition: number): TSelection<Result> => {
    const value = String(given);
    const styles = given != null && variant.values.get(value);
    if (!styles) return from;
    const next = (from.next[condition] ??= new Map());
    let selection = next.get(styles);
    if (!selection) {
      next.set(styles, (selection = { choices: [...from.choices, [variant, value, condition]], next: [] }));
      if (++size % MAX_SELECTIONS === 0) root = { choices: [], next: [] };
    }
    return selection;
  };

  return (props) => {
    if (isDev && process.env.NODE_ENV !== 'production') warnOfBadProps(definition, props);
    let selection = root;
    for (const variant of variants.values()) {
      const { name, fallback } = variant;
      const given = props[name] === undefined ? fallback : props[name];
      if (given && typeof given === 'object') {
        const { base = (fallback as TAnyProps | undefined)?.base ?? fallback } = given as TAnyProps;
        selection = step(selection, variant, base, 0);
        conditions.forEach(([condition], index) => {
          selection = step(selection, variant, (given as TAnyProps)[condition], index + 1);
        });
      } else selection = step(selection, variant, given, 0);
    }
    return selection;
  };
}
