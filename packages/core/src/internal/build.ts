// For build plugins. Not public API: any release may change it.
export { fail } from '../diagnostics/fail.ts';
export { createBuild, extractSheet, extractThemes } from '../extracted/extract.ts';
export type { TBuild } from '../host/build.ts';
export { isRecipe } from '../recipes/inner.ts';
export type { TSheet } from '../makers/types.ts';
export type { TExtractedCall } from '../extracted/call.ts';
export { extractRecipe, type TExtractedRecipe } from '../extracted/extract-recipe.ts';
export { extractText, extractValues, type TExtractedValue } from '../extracted/extract-values.ts';
export { hoist } from '../compiler/hoist.ts';
export { idsIn } from '../values/names.ts';
