import { css, extractCss } from 'goober';
import { cardStyles } from '../card.ts';
import type { TEngine } from './engine.ts';

export default function setUp(): TEngine {
  return {
    define(n) {
      const styles = cardStyles(n);
      const base = css(styles.base);
      const sizes = { s: css(styles.size.s), m: css(styles.size.m), l: css(styles.size.l) };
      const tones = { info: css(styles.tone.info), warn: css(styles.tone.warn) };
      return ({ size, tone }) => `${base} ${sizes[size]} ${tones[tone]}`;
    },
    css: () => extractCss(),
  };
}
