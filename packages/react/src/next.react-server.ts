export { NextStyleProvider } from './next/next-style-provider.ts';
export { Sheet } from './server-components/sheet.ts';
