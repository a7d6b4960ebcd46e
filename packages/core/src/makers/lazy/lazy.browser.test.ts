import { describe, expect, onTestFinished, test } from 'vitest';
import { add, openPage, openProvider, rulesIn, styleOf } from '../../../test/support/page.ts';
import { createProvider, defineSheet } from '../../index.ts';
import { classResolver, dropUnusedSheets, hostOf } from '../../internal/adapter.ts';
import { compileSheet, deliverSheet } from '../../internal/server.ts';

const makeTops = ({ range, select }) => range(5, (top) => ({ [select(`top:${top}`)]: { top } }));
const tops = defineSheet(makeTops, { lazy: true });
const later = ({ select }) => ({ [select('box')]: { top: 9 } });
const namesOf = (...paths) => createProvider({ emulate: true }).cx(tops, paths);
const topOf = (root, names) => styleOf(add(root, names)).top;

/** A page whose server used `top:3` and then another sheet. */
async function openServed(change = (html) => html, prepare?) {
  const server = createProvider({ emulate: true });
  server.cx(tops, 'top:3');
  const box = server.cx(later, 'box');
  prepare?.(server);
  const [key] = Object.keys(server.makers);
  return { ...(await openProvider({}, { head: change(`${server}`) })), box, key };
}

test('a path that only the server resolved counts for a rule that needs two', async () => {
  const maker = defineSheet(({ select }) => ({ [`${select('list')} ${select('item')}`]: { top: 1 } }), { lazy: true });
  const server = createProvider({ emulate: true });
  const list = server.dx(maker, 'list');
  const { page, provider } = await openProvider({}, { head: `${server}` });
  expect(rulesIn(page)).toEqual([]);
  expect(topOf(add(page, list), provider.cx(maker, 'item'))).toBe('1px');
});

describe.each([
  ['as it was sent', (html) => html],
  ['minified', (html) => html.replaceAll('\f', '')],
])('on a page %s', (_, change) => {
  test('hydration adds nothing, and later rules keep their order', async () => {
    const { page, provider, box } = await openServed(change);
    provider.cx(tops, 'top:3');
    expect(rulesIn(page)).toHaveLength(2);
    const names = [
      provider.cx(tops, 'top:2', 'top:3'),
      `${provider.cx(tops, 'top:4')} ${box}`,
      namesOf('top:3', 'top:4'),
    ];
    expect(names.map((each) => topOf(page, each))).toEqual(['3px', '9px', '4px']);
  });

  test("a second mode gets the server's rules too", async () => {
    const { page, provider, box } = await openServed(change);
    const attributes = provider.dx(tops, 'top:3');
    expect([topOf(page, attributes), topOf(page, { ...attributes, class: box })]).toEqual(['3px', '9px']);
  });

  test.each(['after use', 'before use', 'by key'])('off and on, %s', async (when) => {
    const { page, provider, box, key } = await openServed(change);
    if (when === 'after use') provider.cx(tops, 'top:1');
    const target = when === 'by key' ? key : tops;
    const look = () => [provider.status(target), topOf(page, namesOf('top:3')), topOf(page, box)];
    provider.off(target);
    expect(look()).toEqual([false, 'auto', '9px']);
    provider.on(target);
    expect(look()).toEqual([true, '3px', '9px']);
    provider.off(target);
    const late = add(page, provider.cx(tops, 'top:2'));
    expect(styleOf(late).top).toBe('auto');
    provider.on(target);
    expect([styleOf(late).top, topOf(page, `${late.className} ${box}`)]).toEqual(['2px', '9px']);
  });

  test('a remake replaces every rule', async () => {
    const { page, provider } = await openServed(change);
    const resolve = classResolver(provider, tops);
    provider.remake(
      defineSheet(({ select }) => ({ [select('top:7')]: { top: 7 } }), { lazy: true }),
      tops,
    );
    expect(['top:3', 'top:4', 'top:7'].map((path) => topOf(page, resolve(path)))).toEqual(['auto', 'auto', '7px']);
  });

  test('a delivered sheet has every rule, in order', async () => {
    const { page, provider, box } = await openServed(change);
    deliverSheet(hostOf(provider), structuredClone(compileSheet(tops)));
    const names = [namesOf('top:3', 'top:4'), provider.cx(tops, 'top:1', 'top:2'), `${namesOf('top:5')} ${box}`];
    expect(names.map((each) => topOf(page, each))).toEqual(['4px', '2px', '9px']);
  });

  test('dispose takes its rules, and leaves what only the server used', async () => {
    const { page, provider, box } = await openServed(change);
    const resolve = classResolver(provider, tops);
    provider.dispose();
    expect([resolve('top:3'), resolve('top:4'), box].map((each) => topOf(page, each))).toEqual(['auto', 'auto', '9px']);
    expect(topOf(page, provider.cx(tops, 'top:4'))).toBe('4px');
  });
});

test('a sheet that the server switched off stays off until it is switched on', async () => {
  const { page, provider } = await openServed(undefined, (server) => server.off(tops));
  const style = styleOf(add(page, provider.cx(tops, 'top:3', 'top:4')));
  expect(style.top).toBe('auto');
  provider.on(tops);
  expect(style.top).toBe('4px');
});

test.each(['browser', 'server'])('a sheet that the %s switches off during a stream is off', async (side) => {
  const { page } = await openPage();
  const server = createProvider({ emulate: true });
  const write = (path) => page.write(`<p class="${server.cx(tops, path)}"></p>${server.flush()}<hr>`);
  page.open();
  write('top:1');
  const browser = createProvider({ target: page });
  add(page, browser.cx(tops, 'top:2'), 'p');
  ({ browser, server })[side].off(tops);
  write('top:3');
  page.close();
  const look = () => Array.from(page.querySelectorAll('p'), (element) => styleOf(element).top);
  await expect.poll(() => page.readyState).toBe('complete');
  expect(look()).toEqual(['auto', 'auto', 'auto']);
  browser.on(tops);
  expect(look()).toEqual(['1px', '2px', '3px']);
});

test.each([[tops], [undefined]])('constructed sheets have the rules that are used later %#', (target) => {
  const provider = createProvider({ emulate: true });
  const host = add(document);
  onTestFinished(() => host.remove());
  const root = host.attachShadow({ mode: 'open' });
  provider.cx(tops, 'top:1');
  root.adoptedStyleSheets = provider.stylesheets(target);
  expect([root.adoptedStyleSheets.length, topOf(root, provider.cx(tops, 'top:2'))]).toEqual([1, '2px']);
});

test('an attached shadow root gets each rule in its place', async () => {
  const { page, provider } = await openProvider();
  const root = add(page).attachShadow({ mode: 'open' });
  provider.cx(tops, 'top:3');
  provider.attach(root);
  expect([topOf(root, provider.cx(tops, 'top:2', 'top:3')), rulesIn(root).length]).toEqual(['3px', 2]);
});

test.each(['tag', 'text', 'adopted'])('imports and theme variables apply, with insert: %s', async (insert) => {
  const maker = ({ select, theme }) => ({
    '@import': 'url("data:text/css,div{left:3px;top:3px}")',
    [select('a')]: { top: 1 },
    [select('b')]: { top: theme.space },
  });
  const sheet = defineSheet(maker, { lazy: true });
  const { page, provider } = await openProvider({ insert });
  provider.cx(sheet, 'b');
  const style = styleOf(add(page, provider.cx(sheet, 'a', 'b')));
  await expect.poll(() => [style.left, style.top]).toEqual(['3px', '12px']);
});

test('ref works from and to a lazy sheet', async () => {
  const bar = defineSheet(({ select, ref }) => ({ [`${select('bar')} > ${ref(tops, 'top:1')}`]: { top: 7 } }), {
    lazy: true,
  });
  const { page, provider } = await openProvider({ attrs: { min: true } });
  expect(topOf(add(page, provider.cx(bar, 'bar')), provider.dx(tops, 'top:1'))).toBe('7px');
});

test('a hot update drops an unused sheet with its parts, and its next use brings it back', async () => {
  const provider = createProvider();
  onTestFinished(() => provider.dispose());
  classResolver(provider, tops)('top:1');
  expect(rulesIn(document).join()).toContain('top: 1px');
  dropUnusedSheets();
  await expect.poll(() => rulesIn(document).join()).not.toContain('top: 1px');
  const element = add(document, classResolver(provider, tops)('top:1'));
  onTestFinished(() => element.remove());
  expect(styleOf(element).top).toBe('1px');
});
