// The package under the `react-server` condition. What is not replaced here is a reference to the client's export.
export * from './index.ts';
export { useAttrs, useRecipe, useStyles } from './server-components/hooks.ts';
export { requestProvider as useProvider } from './server-components/request-provider.ts';
export { jsx, jsx as createElement } from './server-components/classic.ts';
export { css } from './server-components/css.ts';
