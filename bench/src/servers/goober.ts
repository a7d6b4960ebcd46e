import { extractCss } from 'goober';
import { renderToString } from 'react-dom/server';
import type { TServe } from './server.ts';

const serve: TServe = (app) => {
  const body = renderToString(app);
  return { head: `<style id="_goober">${extractCss()}</style>`, body };
};
export default serve;
