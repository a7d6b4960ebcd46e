import { clientHost } from '../emotion/client-host.ts';
import { createCssProp } from './create-css-prop.ts';

export const withCssProp = /* @__PURE__ */ createCssProp(clientHost);
