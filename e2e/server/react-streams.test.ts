import { once } from 'node:events';
import { createServer } from 'node:http';
import { Duplex, Readable, Transform } from 'node:stream';
import { createProvider } from '@effcss/core';
import { injectStyles, injectStylesInto } from '@effcss/core/server';
import { StyleProvider } from '@effcss/react';
import { launchChromium } from 'effcss-tooling/browsers';
import { buildSync } from 'esbuild';
import { createElement as h } from 'react';
import { renderToPipeableStream, renderToReadableStream } from 'react-dom/server';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { Page } from './support/page.ts';

const nonce = 'bm9uY2U';
const options = { nonce, bootstrapModules: ['/client.js'] };
const client = buildSync({
  stdin: {
    contents: `import { createElement as h } from 'react'; import { hydrateRoot } from 'react-dom/client'; import { Page } from './support/page.ts';
      hydrateRoot(document, h(Page, { data: Promise.resolve() }));`,
    resolveDir: import.meta.dirname,
  },
  bundle: true,
  write: false,
  // React's development build reports every mismatch.
  define: { 'process.env.NODE_ENV': '"development"' },
}).outputFiles[0].text;

const cutEvery = (size) =>
  new Transform({
    transform(chunk, _, done) {
      for (let start = 0; start < chunk.length; start += size) this.push(chunk.subarray(start, start + size));
      done();
    },
  });

const RENDERERS = {
  async renderToReadableStream(app, provider, cutter, response) {
    const html = (await renderToReadableStream(app, options)).pipeThrough(Duplex.toWeb(cutter));
    Readable.fromWeb(html.pipeThrough(injectStyles(provider))).pipe(response);
  },
  renderToPipeableStream(app, provider, cutter, response) {
    const { pipe } = renderToPipeableStream(app, {
      ...options,
      onShellReady() {
        pipe(cutter).pipe(injectStylesInto(provider, response));
      },
    });
  },
};

const browser = await launchChromium();
afterAll(() => browser.close());

const CASES = Object.keys(RENDERERS).flatMap((name) => [7, 1e6].map((size) => [name, size]));

test.each(CASES)('%s, cut every %i bytes, under a strict CSP', async (name, size) => {
  const [data, scripts] = [Promise.withResolvers(), Promise.withResolvers()];
  const server = createServer(async ({ url }, response) => {
    if (url === '/client.js') {
      await scripts.promise;
      return response.writeHead(200, { 'content-type': 'text/javascript' }).end(client);
    }
    const policy = `script-src 'nonce-${nonce}'; style-src 'nonce-${nonce}'`;
    response.writeHead(200, { 'content-type': 'text/html', 'content-security-policy': policy });
    const provider = createProvider({ nonce });
    const app = h(StyleProvider, { provider }, h(Page, { data: data.promise }));
    await RENDERERS[name](app, provider, cutEvery(size), response);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const page = await browser.newPage();
  const problems = [];
  page.on('console', (message) => message.type() === 'error' && problems.push(message.text()));
  page.on('pageerror', (error) => problems.push(error.message));
  const stylesOf = async (id) => {
    await page.waitForSelector(`ul > #${id}`, { state: 'attached' });
    return page.$eval(`#${id}`, (item) =>
      ['top', 'left', 'right'].map((side) => getComputedStyle(item)[side]).join(' '),
    );
  };
  const expectFinished = async () => {
    expect([await stylesOf('note'), await stylesOf('late')]).toEqual(['1px 3px auto', '2px auto 4px']);
    expect(await page.locator('body style, body [data-effcss]').count()).toBe(0);
    expect(await page.evaluate(() => [...document.styleSheets].map((sheet) => sheet.cssRules.length))).toEqual([4, 1]);
  };

  const response = await page.goto(`http://127.0.0.1:${server.address().port}/`, { waitUntil: 'commit' });
  expect(await stylesOf('fallback')).toBe('2px 3px auto');

  data.resolve();
  await expectFinished();
  const html = await response.text();
  expect(html.search(/right:4px/)).toBeGreaterThan(html.search('id="fallback"'));
  expect(html.search(/right:4px/)).toBeLessThan(html.search('id="late"'));

  scripts.resolve();
  await page.waitForFunction(() => document.title === 'hydrated');
  await expectFinished();
  expect(problems).toEqual([]);
});
