// Recipes whose rules are in a CSS file. They only give the classes that the engine would.
import { isRules } from '../compiler/token.ts';
import { isDev } from '../diagnostics/dev.ts';
import type { TAnyProps } from '../recipes/definition.ts';
import { INNER } from '../recipes/inner.ts';
import { spell } from '../recipes/spell.ts';
import { checkProps } from './check-props.ts';
import type { TRecipeData, TSlotData } from './recipe-data.ts';

/** A value or a compound, and its conditions as bits. */
type TPiece = [suffix: string, conditions: number];

/** Where some choices lead: by a suffix and then a bit to the next, and to the result of a call that ends here. */
type TStep = Record<string, unknown>;

/** Combinations multiply, and props may come from users. */
const MAX_RESULTS = 5000;

/** The chosen values, then the compounds that they call for. */
const withCompounds = ([, , , compounds]: TRecipeData, choices: TPiece[]): TPiece[] => [
  ...choices,
  ...compounds.flatMap(([suffix, ...wanted]) => {
    let sets = [0];
    for (const values of wanted) {
      const found = choices.filter(([value]) => values.includes(value));
      // A plain value applies everywhere already.
      if (found[0]?.[1] !== 0) sets = sets.flatMap((set) => found.map(([, bit]) => set | bit));
    }
    return [...new Set(sets)].map((set): TPiece => [suffix, set]);
  }),
];

function classesOf([, , conditions]: TRecipeData, className: string, pieces: TPiece[]): string {
  let classes = className;
  for (const [suffix, set] of pieces) {
    classes += ` ${className}${suffix}`;
    conditions.forEach(([, word], index) => (classes += set & (1 << index) ? word : ''));
  }
  return classes;
}

function create(data: TRecipeData, className: string, resultOf: (pieces: TPiece[]) => unknown): object {
  const [, variants, conditions] = data;
  const toString = (): string => `.${className}`;
  const suffixes = variants.map(
    ([, values]) => new Map([...values, ...values.map(([key, suffix]) => [spell(key), suffix] as const)]),
  );
  let root: TStep = {};
  let size = 0;

  const recipe = (props?: TAnyProps | null): unknown => {
    if (isDev && process.env.NODE_ENV !== 'production') checkProps(data, props ?? {});
    const choices: TPiece[] = [];
    let step = root;
    variants.forEach(([name, , fallback, plainFallback], at) => {
      const choose = (value: unknown, bit: number): void => {
        const suffix = suffixes[at]!.get(value);
        if (!suffix) return;
        choices.push([suffix, bit]);
        step = (((step[suffix] ??= {}) as TStep)[bit] ??= {}) as TStep;
      };
      const { [name]: given = fallback } = props ?? {};
      if (isRules(given)) {
        const { base = plainFallback } = given;
        choose(base, 0);
        conditions.forEach(([condition], index) => choose(given[condition], 1 << index));
      } else choose(given, 0);
    });
    if (!step.result && ++size % MAX_RESULTS === 0) root = {};
    return (step.result ??= resultOf(withCompounds(data, choices)));
  };

  return Object.assign(recipe, {
    variants: Object.fromEntries(variants.map(([name, values]) => [name, values.map(([key]) => spell(key))])),
    split: (props: TAnyProps): TAnyProps[] =>
      [true, false].map((isVariant) =>
        Object.fromEntries(
          Object.entries(props).filter(([prop]) => variants.some(([name]) => name === prop) === isVariant),
        ),
      ),
    toString,
    [Symbol.toPrimitive]: toString,
    [INNER]: { data },
  });
}

/** Stands for a call of `recipe` that ran at build time. */
export function extractedRecipe(...data: TRecipeData<string[]>): object {
  const [key, , , , blanks] = data;
  return create(data, key, (pieces) =>
    classesOf(
      data,
      key,
      pieces.filter(([suffix]) => !blanks.includes(suffix)),
    ),
  );
}

/** Stands for a call of `slotRecipe` that ran at build time. */
export function extractedSlotRecipe(...data: TRecipeData<TSlotData[]>): object {
  const [, , , , slots] = data;
  const resultOf = (pieces: TPiece[]): object => {
    const bySlot = slots.map(([slot, className, suffixes]) => {
      const own = pieces.filter(([suffix]) => suffixes.includes(suffix));
      return [slot, classesOf(data, className, own)];
    });
    // Equal calls share a result.
    return Object.freeze(Object.fromEntries(bySlot) as object);
  };
  const selectors = Object.fromEntries(slots.map(([slot, className]) => [slot, `.${className}`]));
  return Object.assign(create(data, slots[0]![1], resultOf), { slots: selectors });
}
