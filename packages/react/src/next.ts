export { NextStyleProvider } from './next/next-style-provider.ts';
export { Sheet } from './next/sheet.ts';
export { withEffCSS } from './next/with-effcss.ts';
