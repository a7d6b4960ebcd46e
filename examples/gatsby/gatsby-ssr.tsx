// #region styles
export { onRenderBody } from '@effcss/react/gatsby';
export { wrapRootElement } from './src/wrap-root-element';
// #endregion
export { wrapPageElement } from './src/components/shell';
