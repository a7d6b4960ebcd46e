import type { ComponentType } from 'react';
import { cardStyles } from '../card.ts';
import { mapValues } from '../harness/interleave.ts';
import type { TCardProps, TDefine } from './component.ts';

/** What the `styled` functions have in common. */
type TStyled = (tag: 'div') => (...styles: (object | ((props: TCardProps) => object))[]) => ComponentType<TCardProps>;

/** `css` readies each variant's style once, so that no render has to read an object. */
export const withStyled =
  (styled: unknown, css: (style: never) => object): TDefine =>
  (n) => {
    const { base, ...variants } = cardStyles(n);
    const size = mapValues(variants.size, (style) => css(style as never));
    const tone = mapValues(variants.tone, (style) => css(style as never));
    return (styled as TStyled)('div')(
      // styled-components would take a readied style, which is an array, for the strings of a template.
      {},
      css(base as never),
      ({ $size }: TCardProps) => size[$size]!,
      ({ $tone }: TCardProps) => tone[$tone]!,
    );
  };
