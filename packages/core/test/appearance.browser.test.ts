// From a server's provider and a visitor's storage to the first paint, and on to the browser's provider.
import * as fc from 'fast-check';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { createProvider } from '../src/index.ts';
import { appearanceStore } from '../src/internal/adapter.ts';
import { appearanceScript } from '../src/server/index.ts';
import { openPage, rulesIn, styleOf } from './support/page.ts';
import { darkenSystem, probe, schemeOf, sizesOf } from './support/themed-page.ts';
import { collectWarnings } from './support/warnings.ts';

// Test files share an origin, and so a storage.
const KEY = 'appearance-test';
afterEach(() => localStorage.removeItem(KEY));

function render(act = (provider) => provider, options = {}) {
  const server = createProvider({ emulate: true, persist: KEY, ...options });
  server.use(probe);
  server.theme.add({ space: 1 }, 'tight');
  server.theme.add({ radius: 0 }, 'sharp');
  act(server);
  return { head: appearanceScript({ persist: KEY, nonce: options.nonce }) + `${server}`, body: '<p></p>' };
}

const darkAndTight = (server) => {
  server.theme.switch('tight');
  server.theme.update({ radius: 5 });
  server.scheme = 'dark';
};

function start(page, options = {}) {
  const provider = createProvider({ target: page, ...options });
  onTestFinished(() => provider.dispose());
  return provider;
}

const lookOf = (page) => `${schemeOf(page.querySelector('p'))} ${sizesOf(page.querySelector('p')).join()}`;

describe("a server's themes", () => {
  test('are right with JavaScript off', async () => {
    const { page } = await openPage({ ...render(darkAndTight), sandbox: 'allow-same-origin' });
    expect([lookOf(page), styleOf(page.body).colorScheme]).toEqual(['dark 1,5', 'dark']);
  });

  test('are known to the browser, which writes nothing until something changes', async () => {
    const { page } = await openPage(render(darkAndTight));
    const [html, sheets] = [page.documentElement.outerHTML, [...page.styleSheets]];
    const provider = start(page, { attrs: { radius: 9, scheme: 'light' } });
    provider.use(probe);
    expect(provider).toMatchObject({
      radius: 5,
      scheme: 'dark',
      theme: { current: 'tight', list: ['tight', 'sharp'] },
    });
    expect(page.documentElement.outerHTML).toBe(html);
    expect(sheets.every((sheet, index) => sheet === page.styleSheets[index])).toBe(true);

    provider.theme.switch('sharp');
    provider.scheme = null;
    expect(lookOf(page)).toBe('light 12,0');
    provider.theme.update({ space: 2 }, 'sharp');
    provider.theme.delete('tight');
    expect(lookOf(page)).toBe('light 2,0');
  });

  test('work in a declarative shadow root', async () => {
    const { head, body } = render(darkAndTight);
    const { page } = await openPage({ body: `<div><template shadowrootmode="open">${head}${body}</template></div>` });
    const target = page.querySelector('div').shadowRoot;
    expect(lookOf(target)).toBe('dark 1,5');
    start(target).theme.switch();
    expect(lookOf(target)).toBe('dark 12,5');
  });

  test('that stream in after the provider starts are known too', async () => {
    const { page } = await openPage();
    const server = createProvider({ emulate: true });
    server.use(probe);
    page.open();
    page.write(`<!doctype html><head>${server.flush()}</head><body><p></p>`);
    const provider = start(page);
    server.theme.add({ space: 1 }, 'late');
    page.write(`${server.flush()}<hr>`);
    provider.theme.switch('late');
    server.theme.add({}, 'last');
    page.write(`${server.flush()}<hr>`);
    page.close();
    await expect.poll(() => provider.theme.list).toEqual(['late', 'last']);
    expect(lookOf(page)).toBe('light 1,8');
  });

  test.each(['7', '[null,7,[1,{}],["a",7]]'])('damaged to %s are left out', async (themes) => {
    const { head, body } = render();
    const { page } = await openPage({
      head: head.replace(/"themes":.*\]\]/, `"themes":${themes},"theme":"a","scheme":1`),
      body,
    });
    expect(start(page)).toMatchObject({ scheme: null, theme: { current: '', list: [] } });
  });
});

test("a browser's provider serialises its choice as a server's does", async () => {
  const provider = start((await openPage(render())).page, { persist: false });
  darkAndTight(provider);
  const { page } = await openPage({ head: `${provider}`, body: '<p></p>' });
  expect([lookOf(page), start(page).theme.current]).toEqual(['dark 1,5', 'tight']);
});

describe("a visitor's choice", () => {
  test('is saved part by part, and is there before any provider on the next load', async () => {
    const provider = start((await openPage(render())).page);
    expect(localStorage.getItem(KEY)).toBeNull();
    provider.scheme = 'dark';
    expect(localStorage.getItem(KEY)).toBe('{"v":1,"scheme":"dark"}');
    provider.theme.switch('sharp');

    const { page } = await openPage(render());
    expect(lookOf(page)).toBe('dark 12,0');
    const next = start(page);
    expect([lookOf(page), next.scheme, next.theme.current]).toEqual(['dark 12,0', 'dark', 'sharp']);
    next.scheme = null;
    expect(styleOf(page.body).colorScheme).toBe('normal');
  });

  test.each([
    [{ theme: 'sharp', scheme: 'light' }, 'light 12,0'],
    [{ theme: '', scheme: null }, 'light 12,5'],
    [{ scheme: 'light' }, 'light 1,5'],
    [{ theme: 'gone' }, 'dark 1,5'],
  ])("of %j beats the server's, before and after the provider starts", async (saved, look) => {
    localStorage.setItem(KEY, JSON.stringify({ v: 1, ...saved }));
    const { page } = await openPage(render(darkAndTight));
    expect(lookOf(page)).toBe(look);
    const { getServer: serverAppearance } = appearanceStore(start(page));
    expect([lookOf(page), serverAppearance()]).toEqual([look, { theme: 'tight', scheme: 'dark' }]);
  });

  test('of light holds on a dark system', async () => {
    localStorage.setItem(KEY, '{"v":1,"scheme":"light"}');
    const { frame, page } = await openPage(render());
    await darkenSystem(frame);
    expect(lookOf(page)).toBe('light 12,8');
  });

  test('darkens a page with no theme CSS, and waits for a theme that the browser adds', async () => {
    localStorage.setItem(KEY, '{"v":1,"scheme":"dark","theme":"mine"}');
    const { page } = await openPage({ head: appearanceScript({ persist: KEY }), body: '<p></p>' });
    expect(styleOf(page.body).colorScheme).toBe('dark');
    const provider = start(page, { persist: KEY });
    provider.use(probe);
    expect(provider.theme.current).toBe('');
    provider.theme.add({ space: 4 }, 'mine');
    expect([provider.theme.current, lookOf(page)]).toEqual(['mine', 'dark 4,8']);
  });

  test('is under the prefix by default, and applies with no script too', async () => {
    onTestFinished(() => localStorage.removeItem('effcss-myApp'));
    const options = { attrs: { pre: 'myApp' }, persist: true };
    start((await openPage()).page, options).scheme = 'dark';
    const [bare, scripted] = await Promise.all([openPage(), openPage({ head: appearanceScript({ pre: 'myApp' }) })]);
    start(bare.page, options);
    expect([styleOf(bare.page.body).colorScheme, scripted.page.documentElement.dataset.myappScheme]).toEqual([
      'dark',
      'dark',
    ]);
  });

  test('reaches the other tabs', async () => {
    const [one, other] = await Promise.all([openPage(render()), openPage(render())]);
    const listener = vi.fn();
    start(other.page).subscribe(listener);
    start(one.page).scheme = 'dark';
    await expect.poll(() => lookOf(other.page)).toBe('dark 12,8');
    expect(listener).toHaveBeenCalledTimes(1);
    localStorage.removeItem(KEY);
    await expect.poll(() => lookOf(other.page)).toBe('light 12,8');
  });

  test.each(['{', 'null', '"dark"', '{"v":2,"scheme":"light"}', '{"v":1,"scheme":["light"],"theme":{}}'])(
    'saved as %s gives way to the defaults, and can be saved again',
    async (saved) => {
      localStorage.setItem(KEY, saved);
      const { page } = await openPage(render(darkAndTight));
      const provider = start(page);
      expect([lookOf(page), page.documentElement.getAttributeNames()]).toEqual(['dark 1,5', []]);
      provider.scheme = 'light';
      expect(localStorage.getItem(KEY)).toBe('{"v":1,"scheme":"light"}');
    },
  );

  test('with blocked storage lasts as long as the page, and nothing throws', async () => {
    const block = `<script>onerror = () => (document.title = 'threw');
      Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError') } })</script>`;
    const { head, body } = render();
    const { page } = await openPage({ head: block + head, body });
    start(page).scheme = 'dark';
    expect([lookOf(page), page.title, localStorage.getItem(KEY)]).toEqual(['dark 12,8', '', null]);
  });

  test('applies under a strict policy with a nonce', async () => {
    localStorage.setItem(KEY, '{"v":1,"scheme":"dark"}');
    const { head, body } = render(undefined, { nonce: 'abc' });
    const policy = `<meta http-equiv="Content-Security-Policy" content="default-src 'nonce-abc'">`;
    expect(lookOf((await openPage({ head: policy + head, body })).page)).toBe('dark 12,8');
  });
});

test('no name, key or value leaves its declaration, tag or JSON', async () => {
  collectWarnings();
  const pieces = [
    '"',
    "'",
    '\\',
    ';',
    '{',
    '}',
    '(',
    ')',
    '[',
    ']',
    '/*',
    '*/',
    '\n',
    '\f',
    '\0',
    ' ',
    '.',
    ':',
    ',',
    '!',
    'a',
    'é',
    '😀',
  ];
  const breakouts = [
    '</style><b>',
    '</script><b>',
    '<!--',
    'url(',
    '}p{order:1}',
    ';order:1',
    '__proto__',
    'constructor',
  ];
  const text = fc
    .array(fc.constantFrom(...pieces, ...breakouts), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.join(''));
  const { page } = await openPage({ body: '<p></p>' });
  const p = page.querySelector('p');
  let kept = 0;

  const check = (name, key, value) => {
    const server = createProvider({ emulate: true });
    const values = { [key]: { [key]: value }, text: [value], $dark: { shade: value }, space: 1 };
    server.use(probe);
    server.theme.add(values, name);
    server.theme.switch(name);
    page.head.innerHTML = `${server}${appearanceScript({ persist: name, nonce: value })}`;
    p.style.cssText = Object.entries(server.tune({ ...values, radius: 2 }))
      .map((pair) => pair.join(':'))
      .join(';');
    if ('--f-text' in server.theme.vars(name)) kept++;

    expect([...page.head.children].map(({ localName }) => localName)).toEqual(['style', 'style', 'script', 'script']);
    expect([lookOf(page), styleOf(p).order, styleOf(page.documentElement).order]).toEqual(['light 1,2', '0', '0']);
    const count = rulesIn(page).length;
    expect(count).toBe(10);
    const provider = createProvider({ target: page });
    expect([provider.theme.current, provider.theme.vars(name)]).toEqual([name, server.theme.vars(name)]);
    provider.theme.switch(name);
    expect(styleOf(page.body).getPropertyValue('--f-space')).toBe('1');
    provider.dispose();
  };
  await fc.assert(fc.property(text, text, text, check), { seed: 3, numRuns: 200 });
  expect(kept).toBeGreaterThan(20);
  expect(Object.keys(Object.prototype)).toEqual([]);
});
