// Tokens look the same whether the engine writes their rules or a CSS file has them, whatever prefix that was built with.
import { beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { SHARED_VALUES } from '../src/host/shared-values.ts';
import { createProvider, defineTokens, recipe } from '../src/index.ts';
import { appearanceStore, treeRecipe } from '../src/internal/adapter.ts';
import { createBuild, extractRecipe, extractValues } from '../src/internal/build.ts';
import * as noRuntime from '../src/internal/no-runtime.ts';
import * as underPlugin from '../src/internal/plugin.ts';
import { createFlusher, headTags } from '../src/internal/server.ts';
import { toHtml } from '../src/registry/serialize.ts';
import { appearanceScript } from '../src/server/index.ts';
import { runCall } from './support/as-built.ts';
import { add, openPage, styleOf } from './support/page.ts';
import { darkenSystem } from './support/themed-page.ts';
import { collectWarnings } from './support/warnings.ts';

const PRE = 'Shop';
const STORED = `effcss-${PRE}`;

function defineBox() {
  const tokens = defineTokens(
    { top: '1px', left: '1px', $dark: { left: '2px' } },
    { themes: { sea: { top: '3px', $dark: { left: '4px' } }, wood: { top: '5px' } } },
  );
  return recipe({ base: { ...tokens } });
}

/** `load` runs the module of the tokens, and gives a function from a provider to the classes of a box. */
const atRunTime = () => ({
  css: '',
  load() {
    const box = defineBox();
    return (provider) => treeRecipe(provider, box)();
  },
});

function builtWith(pre, declare = runCall) {
  const { call, rules } = extractRecipe(defineBox(), false);
  const [value] = extractValues(rules.join(''), { pre });
  // The build's process is not the app's.
  vi.stubGlobal(SHARED_VALUES, undefined);
  return {
    css: `<style>${[...rules, ...value.rules].join('')}</style>`,
    load() {
      declare(value.call);
      return () => runCall(call)();
    },
  };
}

const lightly = ({ args }) => underPlugin.declareTokens(...args);

const placeOf = (element) => [styleOf(element).top, styleOf(element).left].map(parseFloat);
const save = (choice) => localStorage.setItem(STORED, JSON.stringify({ v: 1, ...choice }));

beforeEach(() => {
  vi.stubGlobal(SHARED_VALUES, undefined);
  vi.stubGlobal(Symbol.for('effcss.tokens.v1'), undefined);
  vi.stubGlobal(Symbol.for('effcss.build.v1'), createBuild({ pre: PRE }));
  return () => {
    vi.unstubAllGlobals();
    localStorage.removeItem(STORED);
  };
});

describe.each([
  ['at run time', atRunTime, createProvider],
  ['of an app', () => builtWith(PRE, lightly), underPlugin.createProvider],
  ['of an app with no runtime', () => builtWith(PRE, lightly), noRuntime.createProvider],
  ['of a kit', () => builtWith('f'), createProvider],
  ['of a kit in an app with no runtime', () => builtWith('f'), noRuntime.createProvider],
])('tokens %s', (_, prepare, create) => {
  function providerOn(target, options = {}) {
    const provider = create({ target, ...options });
    onTestFinished(() => provider.dispose());
    return provider;
  }

  async function open(options?) {
    const { css, load } = prepare();
    const classesOf = load();
    const { frame, page } = await openPage({ head: css });
    const provider = providerOn(page, options);
    return { frame, page, provider, boxIn: (parent) => add(parent, classesOf(provider)) };
  }

  /** A page as a server sent it, with no provider of its own yet. */
  async function serve(choose, options = {}, headOf = (server) => toHtml(headTags(server))) {
    const { css, load } = prepare();
    const classesOf = load();
    const server = create({ emulate: true, nonce: 'abc', ...options });
    choose(server);
    const body = `<p class="${classesOf(server)}"></p>`;
    const policy = `<meta http-equiv="Content-Security-Policy" content="script-src 'nonce-abc'">`;
    const { page } = await openPage({ head: policy + css + headOf(server), body });
    return { page, element: page.querySelector('p') };
  }

  test('follow the theme, the scheme and the system', async () => {
    const { frame, page, provider, boxIn } = await open();
    const element = boxIn(page);
    const { setTheme, setScheme, get } = appearanceStore(provider);
    expect([provider.theme.list, placeOf(element)]).toEqual([
      ['sea', 'wood'],
      [1, 1],
    ]);
    setTheme('sea');
    expect([get().theme, placeOf(element)]).toEqual(['sea', [3, 1]]);
    setScheme('dark');
    expect(placeOf(element)).toEqual([3, 4]);
    provider.theme.switch('wood');
    expect(placeOf(element)).toEqual([5, 2]);
    setTheme('');
    setScheme(null);
    expect(placeOf(element)).toEqual([1, 1]);
    await darkenSystem(frame);
    expect(placeOf(element)).toEqual([1, 2]);
    expect(() => setTheme('lake')).toThrow('There is no theme "lake"');
  });

  test.each(['a', 'c'])('follow subtrees in mode %s', async (mode) => {
    const warnings = collectWarnings();
    const { page, provider, boxIn } = await open({ attrs: { mode } });
    const sea = provider.use()[0]('..theme.sea');
    const inDark = (parent) => add(parent, { scheme: 'dark' }, 'effcss-override');
    page.body.innerHTML = `<div ${sea}></div>`;
    const parents = [page.body.firstChild, add(page, sea), inDark(page), add(inDark(page), sea)];
    expect(parents.map((parent) => placeOf(boxIn(parent)).join())).toEqual(['3,1', '3,1', '1,2', '3,4']);
    expect(warnings).toEqual([]);
  });

  test("follow a provider's first scheme, and keep a choice when a framework clears the root", async () => {
    const { page, provider, boxIn } = await open({ attrs: { scheme: 'dark' } });
    const element = boxIn(page);
    expect(placeOf(element)).toEqual([1, 2]);
    provider.theme.switch('sea');
    for (const name of page.documentElement.getAttributeNames()) page.documentElement.removeAttribute(name);
    await expect.poll(() => placeOf(element)).toEqual([3, 4]);
    provider.dispose();
    await expect.poll(() => page.documentElement.getAttributeNames().filter((name) => name !== 'style')).toEqual([]);
  });

  test("have a server's choice at first paint, and can leave it", async () => {
    const { page, element } = await serve((server) => server.theme.switch('sea'), { attrs: { scheme: 'dark' } });
    expect(placeOf(element)).toEqual([3, 4]);
    const provider = providerOn(page);
    expect([provider.theme.current, provider.scheme, placeOf(element)]).toEqual(['sea', 'dark', [3, 4]]);
    provider.theme.switch('wood');
    expect(placeOf(element)).toEqual([5, 2]);
    provider.theme.switch('');
    provider.scheme = null;
    expect(placeOf(element)).toEqual([1, 1]);
  });

  test.each([
    ['before', undefined],
    ['after', (server) => `${server}${appearanceScript({ pre: PRE, nonce: 'abc' })}`],
  ])("have the saved choice over the server's, with its script %s the tags", async (__, headOf) => {
    save({ theme: 'wood', scheme: 'dark' });
    const { page, element } = await serve((server) => server.theme.switch('sea'), { persist: true }, headOf);
    expect(placeOf(element)).toEqual([5, 2]);
    const provider = providerOn(page);
    expect([provider.theme.current, placeOf(element)]).toEqual(['wood', [5, 2]]);
  });

  test("fall back on the server's theme when the saved one is gone", async () => {
    save({ theme: 'lake' });
    const { page, element } = await serve((server) => server.theme.switch('sea'), { persist: true });
    expect([providerOn(page).theme.current, placeOf(element)]).toEqual(['sea', [3, 1]]);
  });

  test.each([
    ['wood', [5, 1]],
    ['', [1, 1]],
  ])('follow a stream that goes on to the theme "%s"', async (theme, place) => {
    const { css, load } = prepare();
    const classesOf = load();
    const server = create({ emulate: true });
    const flush = createFlusher(server);
    server.theme.switch('sea');
    const box = `<p class="${classesOf(server)}"></p>`;
    const head = css + toHtml(flush('head'));
    server.theme.switch(theme);
    const { page } = await openPage({ head, body: box + toHtml(flush('body')) });
    expect(placeOf(page.querySelector('p'))).toEqual(place);
    expect([providerOn(page).theme.current, placeOf(page.querySelector('p'))]).toEqual([theme, place]);
  });

  test('take up a saved theme when they load after it was read', async () => {
    save({ theme: 'sea' });
    const { css, load } = prepare();
    const provider = providerOn(document, { persist: true });
    const store = appearanceStore(provider);
    const listener = vi.fn();
    store.subscribe(listener);
    expect(store.get().theme).toBe('');
    const holder = Object.assign(add(document), { innerHTML: css });
    onTestFinished(() => holder.remove());
    const element = add(holder, load()(provider));
    await expect.poll(() => [store.get().theme, placeOf(element)]).toEqual(['sea', [3, 1]]);
    expect(listener).toHaveBeenCalledOnce();
  });
});

test("a second provider leaves alone the tokens that were built for the first's prefix", async () => {
  const { css, load } = builtWith('f');
  const classes = load()();
  const { page } = await openPage({ head: css });
  const [widget, app] = ['widget', 'f'].map((pre) => createProvider({ target: page, attrs: { pre } }));
  app.theme.switch('sea');
  widget.theme.switch('wood');
  await Promise.resolve();
  expect(placeOf(add(page, classes))).toEqual([3, 1]);
});
