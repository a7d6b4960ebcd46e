import { followTreeCss, type TCssFunctions } from '@effcss/core/internal/adapter';
import { useContext } from 'solid-js';
import { ProviderContext } from './context.ts';

/**
 * `css`, `cx` and `keyframes` on the tree's provider, for one-off styles that need no contract.
 * @example
 * const { css } = useCss();
 * return <div class={css({ gap: 4 })} />;
 */
export const useCss = (): TCssFunctions => followTreeCss(useContext(ProviderContext));
