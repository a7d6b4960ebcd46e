import { renderToString } from 'react-dom/server';
import { ServerStyleSheet } from 'styled-components';
import type { TServe } from './server.ts';

const serve: TServe = (app) => {
  const sheet = new ServerStyleSheet();
  const body = renderToString(sheet.collectStyles(app));
  return { head: sheet.getStyleTags(), body };
};
export default serve;
