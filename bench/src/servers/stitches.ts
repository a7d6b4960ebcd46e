import { renderToString } from 'react-dom/server';
import { stitches } from '../components/stitches.ts';
import type { TServe } from './server.ts';

const serve: TServe = (app) => {
  const body = renderToString(app);
  return { head: `<style id="stitches">${stitches.getCssText()}</style>`, body };
};
export default serve;
