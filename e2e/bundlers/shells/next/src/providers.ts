export { NextStyleProvider, withEffCSS } from '@effcss/react/next';
