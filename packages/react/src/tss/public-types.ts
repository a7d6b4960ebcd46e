export type { CSSInterpolation } from '@effcss/core/internal/emotion';
export type { Tss } from './tss-types.ts';
export type { Css, CSSObject, Cx, CxArg } from './types.ts';
