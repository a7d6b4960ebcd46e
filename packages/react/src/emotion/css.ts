import { isDev } from '@effcss/core/internal/adapter';
import {
  createKeyframes,
  serialize,
  warningAsText,
  type Keyframes,
  type SerializedStyles,
  type TStyleTag,
} from '@effcss/core/internal/emotion';

/**
 * A style for the `css` prop, `styled` or `Global`. It reaches a page only when one of those renders it.
 * @example const title = css({ fontSize: 20 });
 */
export const css: TStyleTag<SerializedStyles> = (...args: unknown[]) =>
  isDev && process.env.NODE_ENV !== 'production' ? warningAsText(serialize(args)) : serialize(args);

/**
 * An animation, which reaches the page with any style that names it.
 * @example css({ animation: `${keyframes({ from: { opacity: 0 } })} 1s` });
 */
export const keyframes: TStyleTag<Keyframes> = (...args: unknown[]) => createKeyframes(args);
