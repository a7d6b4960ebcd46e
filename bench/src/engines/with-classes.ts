// For libraries that make one class of one style. Joining those classes by hand is their fastest use.
import { cardStyles, type TSize, type TTone } from '../card.ts';
import type { TEngine } from './engine.ts';

type TCss = (style: never) => string;

export interface TCardClasses {
  base: string;
  variants: { size: Record<TSize, string>; tone: Record<TTone, string> };
}

export function cardClasses(css: TCss, n: number): TCardClasses {
  const { base, size, tone } = cardStyles(n);
  return {
    base: css(base as never),
    variants: {
      size: { s: css(size.s as never), m: css(size.m as never), l: css(size.l as never) },
      tone: { info: css(tone.info as never), warn: css(tone.warn as never) },
    },
  };
}

export const withClasses = (css: TCss): Omit<TEngine, 'css'> => ({
  define(n) {
    const { base, variants } = cardClasses(css, n);
    return ({ size, tone }) => `${base} ${variants.size[size]} ${variants.tone[tone]}`;
  },
  // A class is made only when an element asks for it.
  defineSparse({ base, variants }) {
    const baseClass = css(base as never);
    return (props) => {
      let classes = baseClass;
      for (const name in props) classes += ` ${css(variants[name]![props[name]!] as never)}`;
      return classes;
    };
  },
});
