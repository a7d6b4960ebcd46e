import { renderToString } from 'react-dom/server';
import type { TServe } from './server.ts';

// Also Emotion's default way, in which the style tags are among the content.
const serve: TServe = (app) => ({ head: '', body: renderToString(app) });
export default serve;
