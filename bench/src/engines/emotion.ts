import { cache, css, cx } from '@emotion/css';
import { cardStyles } from '../card.ts';
import type { TEngine } from './engine.ts';

export default function setUp(): TEngine {
  // What `@emotion/server` sets, so that a server keeps the CSS.
  cache.compat = true;
  return {
    define(n) {
      const styles = cardStyles(n);
      const base = css(styles.base);
      const sizes = { s: css(styles.size.s), m: css(styles.size.m), l: css(styles.size.l) };
      const tones = { info: css(styles.tone.info), warn: css(styles.tone.warn) };
      return ({ size, tone }) => cx(base, sizes[size], tones[tone]);
    },
    css: () => Object.values(cache.inserted).join(''),
  };
}
