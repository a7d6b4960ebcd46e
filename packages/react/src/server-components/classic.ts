import { createElement } from 'react';
import { withCssProp } from './with-css-prop.ts';

export const jsx: typeof createElement = /* @__PURE__ */ withCssProp(createElement);
