import { once } from 'node:events';
import { createServer } from 'node:http';
import { Writable } from 'node:stream';
import { createProvider } from '@effcss/core';
import { injectStylesInto } from '@effcss/core/server';
import { StyleProvider } from '@effcss/react';
import compression from 'compression';
import { createElement as h } from 'react';
import { renderToPipeableStream } from 'react-dom/server';
import { expect, onTestFinished, test } from 'vitest';
import { Page } from './support/page.ts';

const HTML = '<!doctype html><head></head><p>é';

function styled() {
  const provider = createProvider({ noscript: true });
  provider.use(() => ({ p: { top: 1 } }));
  return provider;
}

async function serve(respond) {
  const server = createServer(respond).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}/`;
}

/** Streams React behind `compression`, and reads until the shell has come. */
async function openPage(data, onError?) {
  const url = await serve((request, response) =>
    compression()(request, response, () => {
      const provider = createProvider();
      const { pipe } = renderToPipeableStream(h(StyleProvider, { provider }, h(Page, { data })), {
        onError,
        onShellReady: () => pipe(injectStylesInto(provider, response.setHeader('content-type', 'text/html'))),
      });
    }),
  );
  const response = await fetch(url, { headers: { 'accept-encoding': 'gzip' } });
  expect(response.headers.get('content-encoding')).toBe('gzip');
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  const readThrough = async (wanted) => {
    let html = '';
    while (!html.includes(wanted)) html += (await reader.read()).value ?? expect.unreachable();
    return html;
  };
  expect(await readThrough('id="fallback"')).toContain('left:3px');
  return { reader, readThrough };
}

test('behind compression, the shell arrives while React still waits', async () => {
  const data = Promise.withResolvers();
  const { readThrough } = await openPage(data.promise);
  data.resolve();
  expect(await readThrough('</html>')).toMatch(/right:4px.*id="late"/s);
});

test('React stops when the client leaves', async () => {
  const failure = Promise.withResolvers();
  const { reader } = await openPage(new Promise(() => {}), failure.resolve);
  await reader.cancel();
  expect((await failure.promise).message).toMatch(/closed early/);
});

test('back-pressure and callbacks reach the writer', async () => {
  const waiting = [];
  const slow = injectStylesInto(
    styled(),
    new Writable({ highWaterMark: 9, write: (_, __, done) => waiting.push(done) }),
  );
  const written = Promise.withResolvers();
  expect(slow.write(HTML, written.resolve)).toBe(false);
  const drained = once(slow, 'drain');
  waiting.pop()();
  await Promise.all([drained, written.promise]);
});

const LENGTH = Buffer.byteLength(HTML);
test.each([
  ['setHeader', (response) => response.setHeader('content-length', LENGTH).setHeader('x-own', '1')],
  ['an object', (response) => response.writeHead(200, { 'Content-Length': LENGTH, 'x-own': '1' })],
  ['a list', (response) => response.writeHead(200, 'OK', ['Content-Length', LENGTH, 'x-own', '1'])],
])('a length given by %s does not cut the page', async (_, setHeaders) => {
  const response = await fetch(await serve((__, own) => setHeaders(injectStylesInto(styled(), own)).end(HTML)));
  expect(response.headers.get('x-own')).toBe('1');
  expect(await response.text()).toBe(HTML.replace('</head>', `${styled()}$&`));
});

test('a string in another encoding, and the nonce of the policy', async () => {
  const headers = { 'content-type': 'text/html; charset=iso-8859-1', 'content-security-policy': "style-src 'nonce-a'" };
  const url = await serve((_, own) => injectStylesInto(styled(), own).writeHead(200, headers).end(HTML, 'latin1'));
  expect(Buffer.from(await (await fetch(url)).arrayBuffer()).toString('latin1')).toMatch(/nonce="a">p{top.*<p>é$/);
});

test.each([
  [200, { 'content-type': 'application/json' }],
  [206, { 'content-type': 'text/html' }],
])('%i with %j stays as it is', async (status, headers) => {
  const url = await serve((_, own) => injectStylesInto(styled(), own).writeHead(status, headers).end(HTML));
  expect(await (await fetch(url)).text()).toBe(HTML);
});

test('a length that has gone out, and a web Response, get errors with the fix', async () => {
  const given = Promise.withResolvers();
  const fetching = fetch(await serve((_, own) => given.resolve(own.setHeader('content-length', 0).writeHead(200))));
  const response = await given.promise;
  expect(() => injectStylesInto(styled(), response)).toThrow(/before writeHead/);
  response.end();
  await fetching;
  expect(() => injectStylesInto(styled(), new Response())).toThrow(/use injectStyles\(/);
});
