import { attachCssRoot, followTreeCss, type TCssFunctions } from '@effcss/core/internal/adapter';
import { injectAttachedSource } from './shadow-root.ts';

/**
 * `css`, `cx` and `keyframes` on the tree's provider, for one-off styles that need no contract.
 * @example
 * const { css } = useCss();
 * // <div :class="css({ gap: 4 })" />
 */
export const useCss = (): TCssFunctions => followTreeCss(injectAttachedSource(attachCssRoot));
