import { createProvider } from '@effcss/core';
import { StyleProvider } from '@effcss/react';
import { renderToString } from 'react-dom/server';
import type { TServe } from './server.ts';

const serve: TServe = (app) => {
  const provider = createProvider();
  const body = renderToString(<StyleProvider provider={provider}>{app}</StyleProvider>);
  return { head: provider.toString(), body };
};
export default serve;
