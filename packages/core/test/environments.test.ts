// The built package, where people run it.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import { runInNewContext } from 'node:vm';
import { launchChromium } from 'effcss-tooling/browsers';
import { buildSync } from 'esbuild';
import { JSDOM } from 'jsdom';
import { expect, onTestFinished, test } from 'vitest';

const dist = new URL('../dist/', import.meta.url);
const bundle = (mode) =>
  buildSync({
    entryPoints: [fileURLToPath(new URL('index.js', dist))],
    bundle: true,
    write: false,
    globalName: 'effcss',
    platform: 'neutral',
    format: 'iife',
    minify: true,
    define: mode ? { 'process.env.NODE_ENV': `"${mode}"` } : {},
  }).outputFiles[0].text;
const MAKER = `({ select }) => ({ [select('a')]: { '@container (width > 1px)': { top: 1 }, padding: 3, colr: 'a;' } })`;

test('jsdom computes styles with no set-up', () => {
  const { window } = new JSDOM('<p></p>', { runScripts: 'outside-only' });
  window.eval(`${bundle()}; document.querySelector('p').className = effcss.useStyleProvider().cx(${MAKER}, 'a')`);
  expect(window.getComputedStyle(window.document.querySelector('p')).padding).toBe('3px');
});

test('a runtime with no document, process or Buffer renders CSS', () => {
  const html = runInNewContext(`${bundle()}; const p = effcss.useStyleProvider(); p.use(${MAKER}); String(p)`);
  expect(html).toMatch(/^<style.*padding:3px/);
});

test('warnings are in development bundles only', () => {
  const traces = /Did you mean|Dropped|console\.warn|background-attachment/g;
  expect(new Set(bundle('development').match(traces)).size).toBe(4);
  expect(bundle('production').match(traces)).toBeNull();
});

test('a page and a worker load it with no bundler, and two copies leave each other whole', async () => {
  const server = createServer(({ url }, response) => {
    const file = /^\/\w+\/([-\w]+\.js)$/.exec(url)?.[1];
    response.setHeader('content-type', file ? 'text/javascript' : 'text/html');
    void (file ? readFile(new URL(file, dist)) : Promise.resolve('<p></p>')).then((body) => response.end(body));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await launchChromium();
  onTestFinished(() => browser.close().then(() => void server.close()));
  const page = await browser.newPage();
  await page.goto(`http://127.0.0.1:${server.address().port}/`);

  const result = await page.evaluate(`(async () => {
    const [one, two] = (await Promise.all([import('/one/index.js'), import('/two/index.js')])).map((copy) => copy.useStyleProvider());
    const p = document.querySelector('p');
    p.className = one.cx(${MAKER}, 'a');
    two.cx(${MAKER}, 'a');
    const paddings = [one, two].map((provider) => (provider.dispose(), getComputedStyle(p).padding));

    const source = \`import { useStyleProvider } from '\${location.origin}/one/index.js'; postMessage(useStyleProvider().css(${MAKER}))\`;
    const worker = new Worker(URL.createObjectURL(new Blob([source], { type: 'text/javascript' })), { type: 'module' });
    const { data } = await new Promise((resolve, reject) => Object.assign(worker, { onmessage: resolve, onerror: reject }));
    return { paddings, fromWorker: data };
  })()`);
  expect(result).toEqual({ paddings: ['3px', '0px'], fromWorker: expect.stringContaining('padding:3px') });
});
