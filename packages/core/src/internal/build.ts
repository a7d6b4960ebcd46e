// For build plugins. Not public API: any release may change it.
export { fail } from '../diagnostics/fail.ts';
export { createBuild, extractSheet, extractThemes } from '../extracted/extract.ts';
export type { TBuild } from '../host/build.ts';
export { isRecipe } from '../recipes/is-recipe.ts';
export type { TSheet } from '../makers/types.ts';
export { extractValues } from '../extracted/extract-values.ts';
