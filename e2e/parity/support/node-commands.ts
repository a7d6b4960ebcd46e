// Server renders for the browser tests. They run in Node, where there is no document.
import { createProvider } from '@effcss/core';
import { injectStyles } from '@effcss/core/server';
import { StyleProvider } from '@effcss/react';
import * as ours from '@effcss/react/mui';
import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import createEmotionServer from '@emotion/server/create-instance';
import { createElement as h } from 'react';
import { renderToReadableStream, renderToString } from 'react-dom/server';
import { createMuiPage } from './mui-page.ts';
import { shop } from './shop.ts';

const toPage = (head, body) =>
  `<!doctype html><html><head>${head}</head><body><div id="root">${body}</div></body></html>`;

export function renderShop() {
  const provider = createProvider();
  const body = renderToString(shop(provider));
  return toPage(provider, body);
}

export async function streamShop() {
  const provider = createProvider();
  const { promise, resolve } = Promise.withResolvers();
  const stream = await renderToReadableStream(
    h('html', null, h('head'), h('body', null, h('div', { id: 'root' }, shop(provider, promise)))),
  );
  let html = '';
  for await (const text of stream.pipeThrough(injectStyles(provider)).pipeThrough(new TextDecoderStream())) {
    html += text;
    if (html.includes('</ul>')) resolve();
  }
  return html;
}

/** `setup` says who collects the CSS: Emotion's server, our provider with its tags first or last, or both. */
export function renderMuiPage(_context, setup) {
  const cache = createCache({ key: 'mui' });
  const emotion = setup === 'provider alone' ? undefined : createEmotionServer(cache);
  const provider = setup === 'emotion alone' ? undefined : createProvider();
  const page = h(CacheProvider, { value: cache }, h(createMuiPage(ours), { late: true }));
  const body = renderToString(provider ? h(StyleProvider, { provider }, page) : page);
  const tags = [provider, emotion?.constructStyleTagsFromChunks(emotion.extractCriticalToChunks(body))];
  return toPage((setup === 'provider last' ? tags.reverse() : tags).join(''), body);
}
