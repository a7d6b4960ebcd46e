// A kit's recipes keep their options as text, so that an app can extend them, at run time or in its own build.
import type { TAnyConfig } from '../recipes/definition.ts';
import { INNER, innerOf } from '../recipes/inner.ts';
import { extractedRecipe, extractedSlotRecipe } from './extracted-recipe.ts';
import type { TRecipeData, TSlotData } from './recipe-data.ts';

/** One recipe's own options, where `extend` holds selectors. `parents` are the places of those in the line. */
export type TKept = [id: string, config: TAnyConfig, parents: number[]];

/** What JSON cannot hold. Each is written as this mark and its text. */
export const LOST_VALUES: unknown[] = [undefined, NaN, Infinity, -Infinity];
export const LOST_MARK = '\0';

const KEPT: unique symbol = /* @__PURE__ */ Symbol.for('effcss.recipe.options.v1');

/** In place, since a reviver cannot give `undefined`. */
function restoreLost(node: Record<string, unknown>): void {
  for (const [key, value] of Object.entries(node)) {
    const index = LOST_VALUES.findIndex((lost) => value === LOST_MARK + String(lost));
    if (index >= 0) node[key] = LOST_VALUES[index];
    else if (value && typeof value === 'object') restoreLost(value as Record<string, unknown>);
  }
}

/** An ancestor counts once by its identity, so all the recipes that hold a copy of it get the same object. */
function readOptions(text: string): TAnyConfig {
  const known = ((globalThis as { [KEPT]?: Map<string, TAnyConfig> })[KEPT] ??= new Map<string, TAnyConfig>());
  const line: TAnyConfig[] = [];
  for (const [id, config, parents] of JSON.parse(text) as TKept[]) {
    if (!known.has(id)) {
      const toParent = (selector: unknown, index: number): object => ({
        [Symbol.toPrimitive]: () => selector,
        [INNER]: { config: line[parents[index]!] },
      });
      const { extend } = config;
      restoreLost(config as Record<string, unknown>);
      if (extend) config.extend = Array.isArray(extend) ? extend.map(toParent) : toParent(extend, 0);
      known.set(id, config);
    }
    line.push(known.get(id)!);
  }
  return line.at(-1)!;
}

function withOptions(recipe: object, options: string): object {
  let config: TAnyConfig | undefined;
  Object.defineProperties(innerOf(recipe), {
    options: { value: options },
    config: { get: () => (config ??= readOptions(options)) },
  });
  return recipe;
}

/** As `extractedRecipe`, for one that others may extend. */
export const extendableRecipe = (options: string, ...data: TRecipeData<string[]>): object =>
  withOptions(extractedRecipe(...data), options);

/** As `extractedSlotRecipe`, for one that others may extend. */
export const extendableSlotRecipe = (options: string, ...data: TRecipeData<TSlotData[]>): object =>
  withOptions(extractedSlotRecipe(...data), options);
