// Runs at build time: from a recipe to all of its rules, and to the call that is left in the bundle.
import { isRules } from '../compiler/token.ts';
import { fail } from '../diagnostics/fail.ts';
import { named } from '../recipes/create-recipe.ts';
import { define, type TDefinition } from '../recipes/definition.ts';
import { innerOf } from '../recipes/inner.ts';
import { keyOf } from '../recipes/key.ts';
import { suffixOf, toWord, type TPiece } from '../recipes/pieces.ts';
import { ONE_ELEMENT } from '../recipes/recipe.ts';
import { classOf, slotRules, slotsOf, stylesOf } from '../recipes/slot-recipe.ts';
import type { TVariant } from '../recipes/variant.ts';
import { allPieces, refuseExtraction, wantedBy } from './all-pieces.ts';
import type { TExtractedCall } from './call.ts';
import type { TCompoundData, TRecipeData, TSlotData, TVariantData } from './recipe-data.ts';
import { writeOptions } from './write-options.ts';

export interface TExtractedRecipe {
  call: TExtractedCall;
  /** Its class, which comes from its content. */
  key: string;
  /** In the order of the cascade. */
  rules: string[];
}

/** A default as the key that it spells. Nothing else chooses a value. */
const toKey = (value: unknown): string | null =>
  typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean' ? `${value}` : null;

function variantData(variant: TVariant): TVariantData {
  const { name, fallback, plainFallback } = variant;
  const data: TVariantData = [name, variant.keys.map((key, index) => [key, suffixOf(variant, index)])];
  if (isRules(fallback)) {
    const given = Object.entries(fallback).filter(([, value]) => value !== undefined);
    data.push(Object.fromEntries(given.map(([condition, value]) => [condition, toKey(value)])), toKey(plainFallback));
  } else if (fallback != null) {
    data.push(toKey(fallback), toKey(plainFallback));
  }
  return data;
}

function dataOf(definition: TDefinition, key: string, styled: TPiece[], slots?: string[]): TRecipeData {
  const { configs, conditions } = definition;
  const variants = definition.variants.map(variantData);
  const plain = styled.filter(({ suffix, wrappers }) => suffix && !wrappers.length);
  const suffixes = new Set(plain.map(({ suffix }) => suffix));
  const compounds = definition.compounds
    .map((each, index): TCompoundData => [`-${index}`, ...wantedBy(definition, each)])
    .filter(([suffix]) => suffixes.has(suffix));
  const slotData = slots?.map((slot): TSlotData => {
    const own = plain.filter((piece) => stylesOf(piece, slot).length);
    return [slot, classOf(key, slot), own.map(({ suffix }) => suffix)];
  });
  const blanks = variants.flatMap(([, values]) => values.flatMap(([, suffix]) => (suffixes.has(suffix) ? [] : suffix)));
  const words = conditions.map(([name]): [string, string] => [name, `--${toWord(name)}`]);
  const data: TRecipeData = [key, variants, words, compounds, slotData ?? blanks];

  const { name = null } = configs.at(-1)!;
  const required = [...new Set(configs.flatMap(({ requiredVariants }) => requiredVariants ?? []))];
  if (required.length) data.push(name, required);
  else if (name !== null) data.push(name);
  return data;
}

function callOf(data: TRecipeData, hasSlots: boolean, options: string | undefined): TExtractedCall {
  if (!options) return { name: hasSlots ? 'extractedSlotRecipe' : 'extractedRecipe', args: data };
  return { name: hasSlots ? 'extendableSlotRecipe' : 'extendableRecipe', args: [options, ...data] };
}

/**
 * With `keepsOptions` the result can be extended. A recipe that is extracted already has its rules elsewhere.
 * An error that has `isTooLarge` means that the recipe works at run time only.
 */
export function extractRecipe(recipe: unknown, keepsOptions: boolean): TExtractedRecipe {
  const inner = innerOf(recipe) ?? fail('This is not a recipe. Pass the result of recipe() or slotRecipe().');
  const hasSlots = 'slots' in (recipe as object);
  if (inner.data) {
    const call = callOf(inner.data, hasSlots, keepsOptions ? inner.options : undefined);
    return { call, key: inner.data[0], rules: [] };
  }

  const definition = define(inner.config!);
  const { label, layer, configs, conditions } = definition;
  const slots = hasSlots ? slotsOf(definition) : undefined;
  const key = named(label, () => keyOf(definition));
  // A call tells the values that have no rules from their suffix alone, but an empty layer is a rule.
  if (conditions.some(([, condition]) => /^@(layer|keyframes)/i.test(condition))) {
    refuseExtraction(definition, 'has a layer or keyframes as a condition. Move that into its styles');
  }
  const compiled = allPieces(definition).map((piece) => ({
    piece,
    rules: named(label, () => (slots ? slotRules(slots, key, piece) : ONE_ELEMENT.rulesOf(key, piece))),
  }));
  const styled = compiled.flatMap(({ piece, rules }) => (rules.length ? piece : []));
  const rules = compiled.flatMap((each) => each.rules);
  const options = keepsOptions ? named(label, () => writeOptions(configs)) : undefined;
  return {
    call: callOf(dataOf(definition, key, styled, slots), hasSlots, options),
    key,
    rules: layer ? [`@layer ${layer}{${rules.join('')}}`] : rules,
  };
}
