import { createElement } from 'react';
import type { JSX as TJsx } from './namespace.ts';
import { withCssProp } from './with-css-prop.ts';

/** `createElement` with the `css` prop, for the classic `@jsx jsx` pragma. */
export const jsx: typeof createElement = /* @__PURE__ */ withCssProp(createElement);

// Under that pragma, TypeScript looks for the types on the factory.
export declare namespace jsx {
  namespace JSX {
    type ElementType = TJsx.ElementType;
    interface Element extends TJsx.Element {}
    interface ElementClass extends TJsx.ElementClass {}
    interface ElementAttributesProperty extends TJsx.ElementAttributesProperty {}
    interface ElementChildrenAttribute extends TJsx.ElementChildrenAttribute {}
    interface IntrinsicAttributes extends TJsx.IntrinsicAttributes {}
    interface IntrinsicClassAttributes<T> extends TJsx.IntrinsicClassAttributes<T> {}
    type LibraryManagedAttributes<C, Props> = TJsx.LibraryManagedAttributes<C, Props>;
    type IntrinsicElements = TJsx.IntrinsicElements;
  }
}
