'use client';

import { functionsOf, type TCssFunctions } from '@effcss/core/internal/emotion';
import type { ReactNode } from 'react';
import { useTheme } from './theme-context.ts';
import type { Theme } from './types.ts';
import { useScope } from './use-scope.ts';

export interface ClassNamesContent extends Pick<TCssFunctions, 'css' | 'cx'> {
  theme: Theme;
}

export interface ClassNamesProps {
  children(content: ClassNamesContent): ReactNode;
}

/**
 * Gives `css`, `cx` and the theme to a render function, for class props other than `className`.
 * @example <ClassNames>{({ css }) => <Modal overlayClass={css({ inset: 0 })} />}</ClassNames>
 */
export function ClassNames({ children }: ClassNamesProps): ReactNode {
  const { css, cx } = functionsOf(useScope());
  return children({ css, cx, theme: useTheme() });
}
