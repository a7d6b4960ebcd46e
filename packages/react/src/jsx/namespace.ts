import type { Interpolation } from '@effcss/core/internal/emotion';
import type { JSX as ReactJSX } from 'react';
import type { Theme } from '../emotion/types.ts';

interface TCssProp {
  /** Styles for this element, or a function from the theme to them. They arrive as a class in `className`. */
  css?: Interpolation<Theme>;
}

/** Only a component that takes any string as `className` can take `css`. */
type TCssPropFor<Props> = 'className' extends keyof Props
  ? string extends Props['className' & keyof Props]
    ? TCssProp
    : {}
  : {};

/** React's JSX types, with the `css` prop. */
export declare namespace JSX {
  type ElementType = ReactJSX.ElementType;
  interface Element extends ReactJSX.Element {}
  interface ElementClass extends ReactJSX.ElementClass {}
  interface ElementAttributesProperty extends ReactJSX.ElementAttributesProperty {}
  interface ElementChildrenAttribute extends ReactJSX.ElementChildrenAttribute {}
  interface IntrinsicAttributes extends ReactJSX.IntrinsicAttributes {}
  interface IntrinsicClassAttributes<T> extends ReactJSX.IntrinsicClassAttributes<T> {}
  type LibraryManagedAttributes<C, Props> = Props extends unknown
    ? TCssPropFor<Props> & ReactJSX.LibraryManagedAttributes<C, Props>
    : never;
  type IntrinsicElements = { [Tag in keyof ReactJSX.IntrinsicElements]: ReactJSX.IntrinsicElements[Tag] & TCssProp };
}
