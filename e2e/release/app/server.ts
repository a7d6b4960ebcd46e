import { createProvider } from '@effcss/core';
import { appearanceScript, injectStyles } from '@effcss/core/server';
import { StyleProvider } from '@effcss/react';
import { createElement as h } from 'react';
import { renderToReadableStream, renderToString } from 'react-dom/server';
import { Page, switchedOff } from './page.ts';

const head = (tags = '') =>
  `<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,">${tags}</head>`;

function setUp(attrs, data) {
  const provider = createProvider({ attrs, persist: true, layers: ['base', 'parts'] });
  provider.theme.add({ space: 20 }, 'sea');
  provider.theme.add({ space: 30 }, 'sand');
  provider.theme.switch('sea');
  provider.scheme = 'dark';
  provider.cx(switchedOff, 'hint');
  provider.off(switchedOff);
  // The kit was built with long names.
  const hasKit = !attrs.min;
  const body = `<body><div id="app"${hasKit ? ' data-kit' : ''}>`;
  return { provider, body, app: h(StyleProvider, { provider }, h(Page, { hasKit, data })) };
}

function render(attrs) {
  const { provider, body, app } = setUp(attrs);
  const html = renderToString(app);
  return `${head(appearanceScript() + provider.toString())}${body}${html}</div></body></html>`;
}

async function stream(attrs) {
  const data = Promise.withResolvers();
  const { provider, body, app } = setUp(attrs, data.promise);
  const content = await renderToReadableStream(app);
  async function* parts() {
    yield head() + body;
    for await (const chunk of content) {
      yield chunk;
      setTimeout(() => data.resolve(), 100);
    }
    yield '</div></body></html>';
  }
  return new Response(ReadableStream.from(parts()).pipeThrough(injectStyles(provider))).text();
}

export const pages = {
  plain: render({}),
  min: render({ min: true, mode: 'c' }),
  streamed: await stream({}),
};
