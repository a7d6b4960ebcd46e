export type {
  ArrayInterpolation,
  ComponentSelector,
  CSSObject,
  FunctionInterpolation,
  Interpolation,
} from '@effcss/core/internal/emotion';
export type {
  CreateStyled,
  CreateStyledComponent,
  FilteringStyledOptions,
  StyledComponent,
  StyledOptions,
  StyledTags,
} from './types.ts';
