// What is left of a recipe in a bundle. Kits that were built ahead hold it, so its parts can only be added to.
// A suffix is what a class adds to the recipe's own. It also stands for the value or the compound that has it.

/** The defaults are keys, or for the first also keys by condition. The second is what an omitted `base` stands for. */
export type TVariantData = [
  name: string,
  values: [key: string, suffix: string][],
  fallback?: unknown,
  plainFallback?: unknown,
];

export type TConditionData = [name: string, suffix: string];

/** It applies where one value of each list is chosen. */
export type TCompoundData = [suffix: string, ...wanted: string[][]];

/** A slot's own class, and the values and compounds that have styles for it. */
export type TSlotData = [name: string, className: string, suffixes: string[]];

export type TRecipeData<Styled = string[] | TSlotData[]> = [
  key: string,
  variants: TVariantData[],
  conditions: TConditionData[],
  compounds: TCompoundData[],
  /** The values that have no rules, or for a slot recipe its slots. */
  styled: Styled,
  /** These two are for warnings. */
  name?: string | null,
  requiredVariants?: string[],
];
