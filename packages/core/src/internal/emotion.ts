// For React's Emotion and tss-react layer. Not public API: any release may change it.
export { hash } from '../compiler/hash.ts';
export { createMemoTree, descend, descendFlat } from '../compiler/memo-tree.ts';
export { memoize } from '../compiler/memoize.ts';
export { findTopLevel } from '../compiler/scan.ts';
export { applyCacheOptions, type Options } from '../css/cache-options.ts';
export { joinClassNames, takeStyles } from '../css/class-names.ts';
export { createComponentStyles } from '../css/component-styles.ts';
export { countClass } from '../css/count-classes.ts';
export { functionsOf } from '../css/functions.ts';
export { openGlobal } from '../css/global-slot.ts';
export { inheritTags } from '../css/inherit-tags.ts';
export { createKeyframes } from '../css/keyframes.ts';
export { warnIfInlineKeyframes, warningAsText } from '../css/mistakes.ts';
export {
  createScope,
  DEFAULT_KEY,
  detachedScope,
  findModuleStyle,
  treeScope,
  type TRegistryScope,
  type TScope,
} from '../css/scope.ts';
export { isStyle, toStyle, type TStyle } from '../css/style.ts';
export type {
  ArrayClassNamesArg,
  ArrayInterpolation,
  ClassNamesArg,
  ComponentSelector,
  CSSInterpolation,
  CSSObject,
  EmotionCache,
  FunctionInterpolation,
  Interpolation,
  Keyframes,
  SerializedStyles,
  TCssFunctions,
  TStyleTag,
} from '../css/types.ts';
export { serialize } from '../css/write.ts';
