// This entry under the `react-server` condition.
import { jsxDEV as reactJsxDev } from 'react/jsx-dev-runtime';
import { withCssProp } from './server-components/with-css-prop.ts';

export { Fragment } from 'react/jsx-dev-runtime';

export const jsxDEV: typeof reactJsxDev = /* @__PURE__ */ withCssProp(reactJsxDev);
