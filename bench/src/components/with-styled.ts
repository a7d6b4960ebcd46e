import type { ComponentType } from 'react';
import { cardStyles } from '../card.ts';
import type { TCardProps, TDefine } from './component.ts';

/** What the `styled` functions have in common. */
type TStyled = (tag: 'div') => (...styles: (object | ((props: TCardProps) => object))[]) => ComponentType<TCardProps>;

export const withStyled =
  (styled: unknown): TDefine =>
  (n) => {
    const { base, size, tone } = cardStyles(n);
    return (styled as TStyled)('div')(
      base,
      ({ $size }: TCardProps) => size[$size],
      ({ $tone }: TCardProps) => tone[$tone],
    );
  };
