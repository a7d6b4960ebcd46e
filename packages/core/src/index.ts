export { defineSheet } from './makers/define-sheet.ts';
export { createProvider, useStyleProvider } from './provider/create-provider.ts';
export { recipe } from './recipes/recipe.ts';
export { slotRecipe } from './recipes/slot-recipe.ts';
export { prepareOverrideValues } from './theme/prepare-override-values.ts';
export { animation } from './values/animation.ts';
export { defineTokens } from './values/define-tokens.ts';
export { fontFace } from './values/font-face.ts';
export { variable } from './values/variable.ts';

export type { TRules } from './compiler/types.ts';
export type { TStyleSheetMaker } from './makers/types.ts';
export type { TProviderAttrs, TProviderOptions } from './host/types.ts';
export type { IStyleProvider } from './provider/types.ts';
export type { TRecipe, TSlotRecipe, TVariantProps } from './recipes/types.ts';
export type { TDetails, TMonoBlock, TMonoElement, TPath, TSelector } from './resolver/contract.ts';
export type { TResolver } from './resolver/types.ts';
export type { TOverrideAttrs, TScheme, TThemeValues } from './theme/types.ts';
export type { TPaletteChroma, TPaletteHue, TPaletteLightness, TPaletteMode } from './utilities/color-types.ts';
export type {
  TBaseRange,
  TFullRange,
  TLongRange,
  TMainRange,
  TShortRange,
  TSparseRange,
} from './utilities/theme-types.ts';
export type { TStyleSheetUtils } from './utilities/utils.ts';
export type { TFontFace, TFrames, TTokens, TTokenTheme, TVariable } from './values/types.ts';
