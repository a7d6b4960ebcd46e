import { attachCssRoot, treeCss, type TCssFunctions } from '@effcss/core/internal/adapter';
import { injectAttachedProvider } from './shadow-roots';

/**
 * `css`, `cx` and `keyframes` on the tree's provider, for one-off styles that need no contract.
 * @example
 * protected readonly row = injectCss().css({ gap: 4 });
 * // <div [class]="row"></div>
 */
export const injectCss = (): TCssFunctions => treeCss(injectAttachedProvider(attachCssRoot));
