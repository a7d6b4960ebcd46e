import { jsx as reactJsx, jsxs as reactJsxs } from 'react/jsx-runtime';
import { withCssProp } from './jsx/with-css-prop.ts';

export { Fragment } from 'react/jsx-runtime';
export type { JSX } from './jsx/namespace.ts';

export const jsx: typeof reactJsx = /* @__PURE__ */ withCssProp(reactJsx);
export const jsxs: typeof reactJsxs = /* @__PURE__ */ withCssProp(reactJsxs);
