import { followTreeCss, type TCssFunctions } from '@effcss/core/internal/adapter';
import { getSource } from './context.ts';

/**
 * `css`, `cx` and `keyframes` on the tree's provider, for one-off styles that need no contract.
 * @example
 * const { css } = useCss();
 * // <div class={css({ gap: 4 })}></div>
 */
export const useCss = (): TCssFunctions => followTreeCss(getSource());
