// What extracted modules import, in apps and in kits that were built ahead. So it must keep working in every release.
export { extractedMaker } from './makers/extracted.ts';
export { extractedRecipe, extractedSlotRecipe } from './extracted/extracted-recipe.ts';
export { extractedVariable } from './extracted/extracted-variable.ts';
export { extendableRecipe, extendableSlotRecipe } from './extracted/kept-options.ts';
export { declareTokens } from './extracted/token-support.ts';
