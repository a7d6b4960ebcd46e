import { createProvider } from '@effcss/core';
import { injectStyles } from '@effcss/core/server';
import { Global, jsx as h, StyleProvider } from '@effcss/react';
import * as React from 'react';
import { flushSync } from 'react-dom';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToReadableStream, renderToString } from 'react-dom/server.browser';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect, openPage, styleOf } from './support/snapshot.ts';

const { Component, Fragment, StrictMode, Suspense, useEffect, useLayoutEffect } = React;
const isReact18 = React.version.startsWith('18.');

const top = (value) => h(Global, { styles: { body: { top: value } } });
const never = new Promise(() => {});
const Throws = ({ what }) => {
  if (what) throw what;
  return h('p', null, 'content');
};
const OnCommit = ({ run }) => useEffect(run, [run]);
const OnLayout = ({ run }) => useLayoutEffect(() => void run());

class Boundary extends Component {
  state = { hasFailed: false };
  static getDerivedStateFromError = () => ({ hasFailed: true });
  render = () => (this.state.hasFailed ? h('p', null, 'failed') : this.props.children);
}

const serverProvider = () => createProvider({ emulate: true });
const provide = (provider, tree) => h(StyleProvider, { provider }, tree);

function toString(...trees) {
  const provider = serverProvider();
  const roots = trees.map((tree) => `<div>${renderToString(provide(provider, tree))}</div>`);
  return `<!doctype html><html><head>${provider.toString()}</head><body>${roots.join('')}</body></html>`;
}

// React asks for a byte stream, which WebKit lacks. A plain one carries the same chunks.
class PlainStream extends ReadableStream {
  constructor(source, strategy?) {
    super({ ...source, type: undefined }, strategy);
  }
}

/** Streams `tree` through `injectStyles`, after `opening`. */
async function streamPage(provider, tree, opening = '') {
  vi.stubGlobal('ReadableStream', PlainStream);
  const reader = (await renderToReadableStream(tree, { onError() {} })).getReader();
  vi.unstubAllGlobals();
  const page = new ReadableStream({
    start: (controller) => controller.enqueue(new TextEncoder().encode(opening)),
    async pull(controller) {
      const { done, value } = await reader.read();
      if (done) controller.close();
      else controller.enqueue(value);
    },
  });
  const output = page.pipeThrough(injectStyles(provider)).getReader();
  let html = '';
  for (let part = await output.read(); !part.done; part = await output.read())
    html += new TextDecoder().decode(part.value);
  return html;
}

function toStream(tree) {
  const provider = serverProvider();
  return streamPage(provider, provide(provider, tree), '<!doctype html><html><head></head><body><div>');
}

describe.each([
  ['plainly', Fragment],
  ['in StrictMode', StrictMode],
])('%s', (_, Mode) => {
  async function open(html = '<!doctype html><body><div></div>') {
    const page = await openPage(html);
    const provider = createProvider({ target: page });
    const errors = [];
    const options = { onRecoverableError: (error) => errors.push(error) };
    const wrap = (tree) => h(Mode, null, provide(provider, tree));
    const control = (root) => async (tree) => {
      flushSync(() => root.render(wrap(tree)));
      await Promise.resolve();
    };
    return {
      page,
      errors,
      top: () => styleOf(page.body).top,
      create: () => control(createRoot(page.body.appendChild(page.createElement('div')))),
      async hydrate(tree, index = 0) {
        const { promise, resolve } = Promise.withResolvers();
        const Root = ({ children }) => (useEffect(() => resolve(), []), children);
        const container = page.querySelectorAll('body > div')[index];
        const root = hydrateRoot(container, wrap(h(Root, null, tree)), options);
        await promise;
        return (next) => control(root)(h(Root, null, next));
      },
    };
  }

  /** React reports the errors that these tests cause. */
  function allowErrors() {
    const ignore = (event) => event.preventDefault();
    collect('error');
    window.addEventListener('error', ignore);
    onTestFinished(() => window.removeEventListener('error', ignore));
  }

  describe.each([
    ['a string', toString],
    ['a stream', toStream],
  ])('rendered to %s', (_name, render) => {
    test.each([
      ['ahead of it', (text) => h('main', null, h('p', null, text), top(1))],
      ['after it', (text) => h('main', null, top(1), h('p', null, text))],
      ['between two that are equal', (text) => h('main', null, top(1), h('p', null, text), top(1))],
      ['in its boundary', (text) => h(Suspense, null, top(1), h('p', null, text))],
      ['and other styles', (text) => h('main', null, top(text === 'server' ? 2 : 1), h('p', null, text))],
    ])('a Global leaves after a mismatch %s', async (_where, tree) => {
      allowErrors();
      const app = await open(await render(tree('server')));
      const update = await app.hydrate(tree('browser'));
      await vi.waitFor(() => expect(app.page.querySelector('p').textContent).toBe('browser'), 10_000);
      expect(app.top()).toBe('1px');
      await update(null);
      expect(app.top()).toBe('auto');
    });

    test('a Global that is rendered anew keeps its place', async () => {
      allowErrors();
      const tree = (text) => h('main', null, h(Suspense, null, top(1), h('p', null, text)), top(2));
      const app = await open(await render(tree('server')));
      await app.hydrate(tree('browser'));
      await vi.waitFor(() => expect(app.page.querySelector('p').textContent).toBe('browser'), 10_000);
      expect(app.top()).toBe('2px');
    });

    test('a Global leaves when an error boundary takes over during hydration', async () => {
      allowErrors();
      const tree = (what?) => h(Boundary, null, top(1), h(Throws, { what }));
      const app = await open(await render(tree()));
      expect(app.top()).toBe('1px');
      await app.hydrate(tree(new Error('Broken')));
      expect([app.page.body.textContent, app.top()]).toEqual(['failed', 'auto']);
    });

    test("the server's fallback leaves with the browser's", async () => {
      allowErrors();
      const fallback = h('i', null, top(1));
      const tree = (what?) => h(Suspense, { fallback }, h(Throws, { what }));
      const app = await open(await render(tree(new Error('Only in a browser'))));
      const fromServer = app.page.querySelector('i');
      const update = await app.hydrate(tree(never));
      await vi.waitFor(() => expect(fromServer.isConnected).toBe(false), 10_000);
      expect(app.top()).toBe('1px');
      await update(tree());
      expect([app.page.body.textContent, app.top()]).toEqual(['content', 'auto']);
    });

    test('a boundary that has not hydrated keeps its rules while an equal Global comes and goes', async () => {
      const tree = (what?) => h(Suspense, null, top(1), h(Throws, { what }));
      const app = await open(await render(tree()));
      await app.hydrate(tree(never));
      const update = app.create();
      await update(h('dialog', null, top(1)));
      await update(null);
      expect([app.top(), app.errors]).toEqual(['1px', []]);
    });

    test('hydration writes nothing', async () => {
      const tree = h('main', null, top(1));
      const app = await open(await render(tree));
      const [sheet] = app.page.styleSheets;
      await app.hydrate(tree);
      expect([app.page.styleSheets.length, app.page.styleSheets[0] === sheet, app.errors]).toEqual([1, true, []]);
    });
  });

  test("a Global with other styles than the server's replaces them", async () => {
    const app = await open(toString(h(Global, { styles: { body: { top: 2, left: 2 } } })));
    const update = await app.hydrate(top(1));
    expect([app.top(), styleOf(app.page.body).left]).toEqual(['1px', 'auto']);
    await update(null);
    expect(app.top()).toBe('auto');
  });

  test('a Global leaves when the server had more around the root', async () => {
    const app = await open(toString([null, top(1)]));
    const update = await app.hydrate(top(1));
    expect(app.top()).toBe('1px');
    await update(null);
    expect(app.top()).toBe('auto');
  });

  test("roots leave each other's rules alone", async () => {
    const app = await open(toString(top(1), top(1), h(Global, { styles: { body: { left: 2 } } })));
    const [first, second] = [await app.hydrate(top(1)), await app.hydrate(top(1), 1)];
    await first(null);
    expect(app.top()).toBe('1px');
    await second(null);
    expect([app.top(), styleOf(app.page.body).left]).toEqual(['auto', '2px']);
  });

  test('a tree that waits again keeps its rules, and loses them if it unmounts meanwhile', async () => {
    const app = await open();
    const update = app.create();
    const seen = new Set();
    const tree = (what?) =>
      h(
        Suspense,
        { fallback: 'waiting' },
        h(OnLayout, { run: () => seen.add(app.top()) }),
        top(1),
        h(Throws, { what }),
      );
    await update(tree());
    await update(tree(never));
    expect([app.page.body.innerText, app.top(), [...seen]]).toEqual(['waiting', '1px', ['1px']]);
    await update(null);
    expect(app.top()).toBe('auto');
  });

  // React 18 has no Activity.
  if (isReact18) return;

  test('Activity takes the rules away, and brings them back to their place before layout effects', async () => {
    const app = await open();
    const update = app.create();
    const seen = new Set();
    const left = (value) => h(Global, { styles: { body: { left: value } } });
    const tree = (mode) => {
      const route = h(React.Activity, { mode }, h(OnLayout, { run: () => seen.add(app.top()) }), top(1), left(1));
      return h('main', null, route, left(2));
    };
    await update(tree('visible'));
    await update(tree('hidden'));
    expect(app.top()).toBe('auto');
    await update(tree('visible'));
    expect([app.top(), styleOf(app.page.body).left, [...seen]]).toEqual(['1px', '2px', ['1px']]);
  });

  test('a Global that is hidden from the start waits, and shows its latest styles', async () => {
    const app = await open();
    const update = app.create();
    const routes = [1, 2].map((value) => h('p', null, top(value), value));
    for (const [index, route] of routes.entries()) {
      await update(h(React.Activity, { mode: 'hidden' }, route));
      await vi.waitFor(() => expect(app.page.body.textContent).toBe(`${index + 1}`), 10_000);
      expect(app.top()).toBe('auto');
    }
    await update(h(React.Activity, { mode: 'visible' }, routes[1]));
    expect(app.top()).toBe('2px');
  });
});

test('a Global beside <html> or <body> hydrates', async () => {
  const errors = [];
  const tree = (provider, run?) =>
    provide(
      provider,
      h(Fragment, null, top(1), h('html', null, h('head'), top(2), h('body', null, h(OnCommit, { run })))),
    );
  const provider = serverProvider();
  const page = await openPage(await streamPage(provider, tree(provider)));
  const onRecoverableError = (error) => errors.push(error);
  await new Promise((resolve) => {
    hydrateRoot(
      page,
      tree(createProvider({ target: page }), () => resolve()),
      { onRecoverableError },
    );
  });
  expect([styleOf(page.body).top, errors]).toEqual(['2px', []]);
});

test('mounting and unmounting Globals parses their own rules and no others', async () => {
  const page = await openPage('<!doctype html><body><div></div>');
  const provider = createProvider({ target: page });
  const root = createRoot(page.querySelector('div'));
  const classes = Array.from({ length: 500 }, (_, n) => h('i', { key: n, css: { top: n } }));
  const rules = Array.from({ length: 50 }, (_, n) => `.g${n}{top:${n}px;}`);
  const render = (count) => {
    const globals = rules.slice(0, count).map((styles) => h(Global, { key: styles, styles }));
    flushSync(() => root.render(provide(provider, [classes, globals])));
  };
  render(0);

  const { CSSStyleSheet, MutationObserver } = page.defaultView;
  const spies = ['insertRule', 'replaceSync'].map((method) => vi.spyOn(CSSStyleSheet.prototype, method));
  const observer = new MutationObserver(() => {});
  observer.observe(page.head, { childList: true, subtree: true });
  for (let count = 1; count <= rules.length; count++) render(count);
  page.body.className = 'g49';
  expect(styleOf(page.body).top).toBe('49px');
  render(0);
  expect(styleOf(page.body).top).toBe('auto');

  const written = observer.takeRecords().flatMap(({ addedNodes }) => [...addedNodes].map((node) => node.data ?? ''));
  const inserted = spies.flatMap((spy) => spy.mock.calls.map(([text]) => text));
  expect([...written, ...inserted].join('')).toBe(rules.join(''));
});
