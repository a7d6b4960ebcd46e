export type { ComponentSelector, CSSObject, FunctionInterpolation, Interpolation } from '@effcss/core/internal';
export type {
  CreateStyled,
  CreateStyledComponent,
  FilteringStyledOptions,
  StyledComponent,
  StyledOptions,
} from './types.ts';
