import type { ComponentType, ReactNode } from 'react';
import type { TSize, TTone } from '../card.ts';

/** Every styled API keeps props that start with `$` off the element. */
export interface TCardProps {
  $size: TSize;
  $tone: TTone;
  children?: ReactNode;
}

/** Defines card `n` as a React component. Each file beside this one does so with one library. */
export interface TDefine {
  (n: number): ComponentType<TCardProps>;
  /** Its props are `size` and `tone`. */
  takesBareProps?: boolean;
}
