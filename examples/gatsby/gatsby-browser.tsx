// #region styles
export { wrapRootElement } from './src/wrap-root-element';
// #endregion
export { wrapPageElement } from './src/components/shell';
