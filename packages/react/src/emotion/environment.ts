import type { TScope, TStyle } from '@effcss/core/internal/emotion';
import type { ElementType, ReactElement } from 'react';
import type { Theme } from './types.ts';

/** What `styled` and the `css` prop need from React, which differs in Server Components. */
export interface TEnvironment {
  useScope(): TScope;
  useTheme(): Theme;
  /** Sends a style along with its element, where the scope does not reach the page. */
  deliver?(element: ReactElement, style: TStyle): ReactElement;
  /** True for a component that may be a styled one of the client's, whose styles need the `$` props too. */
  isOpaque?(type: ElementType): boolean;
}
