import { runInNewContext } from 'node:vm';
import { createProvider } from '@effcss/core';
import { createEmotionServer } from '@effcss/core/server';
import { CacheProvider, ClassNames, createCache, Global, jsx as h, StyleProvider } from '@effcss/react';
import { makeStyles } from '@effcss/react/mui';
import styled from '@effcss/react/styled';
import { tss } from '@effcss/react/tss';
import createOriginalServer from '@emotion/server/create-instance';
import { build } from 'esbuild';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { original } from './support/libraries.ts';
import { createRecipePage } from './support/recipe-page.ts';
import { banner, shop } from './support/shop.ts';

const Photo = styled.div(({ $url }) => ({ backgroundImage: `url(${$url})` }));
const usePhoto = tss.withParams().create(({ url }) => ({ root: { borderImage: `url(${url})` } }));
const Frame = ({ url }) => h('p', { className: usePhoto({ url }).classes.root, css: { maskImage: `url(${url})` } });

function respond(url, provider = createProvider()) {
  const page = [
    h(Photo, { $url: url }),
    h(Frame, { url }),
    h(Global, { styles: { body: { cursor: `url(${url}), auto` } } }),
    h(ClassNames, null, ({ css }) => h('i', { className: css({ content: `url(${url})` }) })),
  ];
  return renderToString(h(StyleProvider, { provider }, ...page)) + provider;
}

function collectWarnings() {
  const spy = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return () => spy.mock.calls.join('\n');
}

test("a response has its own styles and the modules', also when they were worked out for an earlier one", () => {
  const [first, second, again] = ['a.png', 'b.png', 'a.png'].map((url) => respond(url));
  expect(again).toBe(first);
  expect(second).toContain(`.${banner}{`);
  expect(second).not.toContain('a.png');
  for (const property of ['background-image', 'border-image', 'mask-image', 'cursor', 'content']) {
    expect(second).toContain(`${property}:url(b.png)`);
  }
});

test('a provider that was disposed of gets the styles again', () => {
  const provider = createProvider();
  const first = respond('a.png', provider);
  provider.dispose();
  expect(respond('a.png', provider)).toBe(first);
});

test("a cache is a request's provider, with its key on every class", () => {
  const cache = createCache({ key: 'shop', nonce: 'n0' });
  const [, className] = /class="(shop-\w+)/.exec(
    renderToString(h(CacheProvider, { value: cache }, h(Photo, { $url: 'a' }))),
  );
  expect(cache.toString()).toContain(`.${className}{`);
  expect(cache.toString()).toContain('nonce="n0"');
});

test('with no provider, a warning names the fix and the style reaches no other response', () => {
  const warnings = collectWarnings();
  expect(renderToString(h(Photo, { $url: 'private.png' }))).toMatch(/^<div class="css-[^<]*<\/div>$/);
  expect(warnings()).toMatch(/no provider.*createProvider/);
  expect(respond('a.png')).not.toContain('private.png');
});

test('/mui warns when MUI has no cache to merge from', () => {
  const warnings = collectWarnings();
  const useStyles = makeStyles()({ root: { top: 0 } });
  renderToString(
    h(
      StyleProvider,
      { provider: createProvider() },
      h(() => useStyles().classes.root),
    ),
  );
  expect(warnings()).toMatch(/no Emotion cache.*CacheProvider/);
});

test('the heap levels off over requests that each have their own styles', () => {
  collectWarnings();
  const heapAfter = (from, to) => {
    for (let request = from; request < to; request++) respond(`/photos/${request}.png`);
    globalThis.gc();
    return process.memoryUsage().heapUsed;
  };
  const early = heapAfter(0, 3000);
  expect(heapAfter(3000, 12_000) - early).toBeLessThan(5_000_000);
});

test('a worker with no document, process or Buffer renders the same HTML and CSS', async () => {
  const contents = `
    import { createProvider } from '@effcss/core';
    import { renderToString } from 'react-dom/server.edge';
    import { shop } from './support/shop.ts';
    const provider = createProvider();
    globalThis.response = renderToString(shop(provider)) + provider;`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    minify: true,
  });
  const worker = { TextEncoder, queueMicrotask, setTimeout, response: '' };
  runInNewContext(outputFiles[0].text, worker);
  const provider = createProvider();
  expect(worker.response).toBe(renderToString(shop(provider)) + provider);
});

test("createEmotionServer gives for MUI's cache what Emotion's own server does", () => {
  const [expected, actual] = [createOriginalServer, createEmotionServer].map((create) => {
    const cache = original.createCache({ key: 'mui', nonce: 'n0' });
    const server = create(cache);
    const html = renderToString(createRecipePage(original, false)(cache, { margin: 5 }));
    const chunks = server.extractCriticalToChunks(html);
    return [server.extractCritical(html), chunks, server.constructStyleTagsFromChunks(chunks)];
  });
  expect(actual).toEqual(expected);
});

test('a cache that all requests share sends a global style once, and text stays text', () => {
  const cache = createCache({ key: 'shop' });
  const { extractCritical } = createEmotionServer(cache);
  const global = h(Global, { styles: { 'b::after': { content: '"</style>"' } } });
  for (const page of [[global], [h('p'), h('div', null, global, h('p'))]]) {
    const { css } = extractCritical(renderToString(h(CacheProvider, { value: cache }, ...page)));
    expect(css).toBe('b::after{content:"<\\/style>";}');
  }
  expect(() => createEmotionServer(undefined)).toThrow(/needs a cache/);
});
