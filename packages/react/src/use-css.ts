'use client';

import { treeCss, type TCssFunctions } from '@effcss/core/internal/adapter';
import { useContext } from 'react';
import { ProviderContext } from './context.ts';

/**
 * `css`, `cx` and `keyframes` on the tree's provider, for one-off styles that need no contract.
 * @example
 * const { css, cx } = useCss();
 * return <div className={cx(css({ gap: 4 }), className)} />;
 */
export const useCss = (): TCssFunctions => treeCss(useContext(ProviderContext));
