// A real response that stops at chosen bytes, for as long as a browser test wants.
import { createProvider, defineSheet } from '../../src/index.ts';
import { injectStyles } from '../../src/server/index.ts';
import { BOXES, boxOf, themed } from './stream-sheets.ts';

const ROUTE = '/cut-stream/';
const streams = new Map();

async function renderStream(attrs) {
  const server = createProvider({ attrs, layers: ['base', 'ui'] });
  const { readable, writable } = injectStyles(server);
  const writer = writable.getWriter();
  const bytes = new Response(readable).bytes();
  const box = (index, mode = 'cx') => {
    const names = server[mode](boxOf(index), 'box');
    return mode === 'cx' ? `class="${names}"` : Object.entries(names).map(([name, value]) => `${name}="${value}"`);
  };
  // Browsers wait for about a kilobyte before they start to parse.
  const start = `<!doctype html><html><head><meta charset="utf-8"><!--${' '.repeat(2048)}-->`;
  server.theme.add({ space: 7 }, 'sea');
  await writer.write(`${start}</head><body><p class="${server.cx(themed, 'box')}">é</p><p ${box(0)}></p>`);
  await writer.write(`<p ${box(1)} ${box(2, 'dx')}></p>`);
  server.theme.add({ space: 9 }, 'late');
  server.theme.switch('late');
  server.use(defineSheet(() => ({ p: { right: 5 } }), { layer: 'ui' }));
  await writer.write(`<p ${box(3)} ${box(0, 'dx')}></p>`);
  server.off(boxOf(BOXES - 1));
  await writer.write(`<p ${box(4, 'dx')}></p></body></html>`);
  await writer.close();
  return bytes;
}

/** Starts a page. Gives its address and its text, with a character for each byte. */
export async function openStream(_context, attrs) {
  const bytes = await renderStream(attrs);
  const url = `${ROUTE}${streams.size}`;
  streams.set(url, { bytes, sent: 0, ...Promise.withResolvers() });
  return { url, text: Buffer.from(bytes).toString('latin1') };
}

/** Sends a page up to the byte `end`. */
export async function sendUpTo(_context, url, end) {
  const stream = streams.get(url);
  const response = await stream.promise;
  response.write(stream.bytes.subarray(stream.sent, end));
  stream.sent = end;
  if (end === stream.bytes.length) response.end();
}

export const cutStreamPlugin = () => ({
  name: 'cut-stream',
  configureServer({ middlewares }) {
    middlewares.use((request, response, next) => {
      if (!streams.has(request.url)) return next();
      response.writeHead(200, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' });
      streams.get(request.url).resolve(response);
    });
  },
});
