// This entry under the `react-server` condition.
import { jsx as reactJsx, jsxs as reactJsxs } from 'react/jsx-runtime';
import { withCssProp } from './server-components/with-css-prop.ts';

export { Fragment } from 'react/jsx-runtime';

export const jsx: typeof reactJsx = /* @__PURE__ */ withCssProp(reactJsx);
export const jsxs: typeof reactJsxs = /* @__PURE__ */ withCssProp(reactJsxs);
