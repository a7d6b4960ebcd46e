import { clientEnvironment } from '../emotion/client-environment.ts';
import { createCssProp } from './create-css-prop.ts';

export const withCssProp = /* @__PURE__ */ createCssProp(clientEnvironment);
