export type {
  ArrayClassNamesArg,
  ArrayInterpolation,
  ClassNamesArg,
  ComponentSelector,
  CSSInterpolation,
  CSSObject,
  FunctionInterpolation,
  Interpolation,
  Keyframes,
  Options,
  SerializedStyles,
} from '@effcss/core/internal/emotion';
export type { ClassNamesContent, ClassNamesProps } from './class-names.ts';
export type { EmotionCache } from './create-cache.ts';
export type { GlobalProps } from './global.ts';
export type { ThemeProviderProps } from './theme-provider.ts';
