import { jsxDEV as reactJsxDev } from 'react/jsx-dev-runtime';
import { withCssProp } from './jsx/with-css-prop.ts';

export { Fragment } from 'react/jsx-dev-runtime';
export type { JSX } from './jsx/namespace.ts';

export const jsxDEV: typeof reactJsxDev = /* @__PURE__ */ withCssProp(reactJsxDev);
