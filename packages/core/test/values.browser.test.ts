// Tokens, variables, animations and fonts on a page.
import { expect, onTestFinished, test } from 'vitest';
import { createEmotion, css } from '../src/css.ts';
import {
  animation,
  createProvider,
  defineSheet,
  defineTokens,
  fontFace,
  recipe,
  useStyleProvider,
  variable,
} from '../src/index.ts';
import { appearanceStore, treeCss, treeRecipe } from '../src/internal/adapter.ts';
import { createFlusher, receiveValues, valuesIn } from '../src/internal/server.ts';
import { toHtml } from '../src/registry/serialize.ts';
import { appearanceScript } from '../src/server/index.ts';
import { add, openPage, openProvider, rulesIn, sheetsIn, styleOf } from './support/page.ts';
import { darkenSystem } from './support/themed-page.ts';
import { collectWarnings } from './support/warnings.ts';

const tokens = defineTokens(
  { at: { top: '1px', left: '1px' }, far: '9px', $dark: { at: { left: '2px' } } },
  { themes: { sea: { at: { top: '3px' }, $dark: { at: { left: '4px' } } }, wood: { at: { top: '5px' } } } },
);
const aliases = defineTokens({ top: tokens.at.top, left: tokens.at.left });
const slide = animation({ '0%, 100%': { right: tokens.far } });
const depth = variable({ syntax: '<length>', initial: '7px', inherits: false });
const face = fontFace([{ src: 'local(Arial)' }, { src: 'local(Arial)', fontWeight: 700 }], { name: 'Text' });

const placed = { top: tokens.at.top, left: tokens.at.left };
const everything = { ...placed, bottom: depth, fontFamily: face, animation: `${slide} 1000s` };
const box = recipe({ base: placed });
const full = recipe({ base: everything });
const fullMaker = ({ bem }) => ({ [bem('box')]: everything });
const lazyMaker = defineSheet((utils) => fullMaker(utils), { lazy: true });

const placeOf = (element) => [styleOf(element).top, styleOf(element).left].map(parseFloat);
const boxIn = (parent, provider) => add(parent, treeRecipe(provider, box)());
const count = (root, start) => rulesIn(root).filter((rule) => rule.startsWith(start)).length;
const definitionsIn = (root) => ['@keyframes', '@property', '@font-face'].map((start) => count(root, start));

function expectEverything(element) {
  const { right, bottom, fontFamily } = styleOf(element);
  expect([...placeOf(element), right, bottom, fontFamily]).toEqual([1, 1, '9px', '7px', `${face}`]);
  // WebKit also lists the faces in a shadow root.
  const faces = [...element.ownerDocument.fonts].filter(({ family }) => family.includes(face));
  expect(new Set(faces.map(({ weight }) => weight)).size).toBe(2);
}

const inlineStyle = () =>
  `top:${tokens.at.top};left:${tokens.at.left};bottom:${depth};font-family:${face};animation:${slide} 1000s`;

const USES = {
  recipe: (provider) => ({ class: treeRecipe(provider, full)() }),
  maker: (provider) => ({ class: provider.cx(fullMaker, 'box') }),
  'lazy maker': (provider) => ({ class: provider.cx(lazyMaker, 'box') }),
  css: (provider) => ({ class: treeCss(provider).css(everything) }),
  template: (provider) => ({ class: treeCss(provider).css`${inlineStyle()}` }),
  inline: () => ({ style: inlineStyle() }),
};

test.each(Object.keys(USES))('values used by %s reach the page once, and follow the scheme', async (kind) => {
  const { page, provider } = await openProvider();
  await Promise.resolve();
  expect(rulesIn(page)).toEqual([]);
  const element = add(page, USES[kind](provider));
  await Promise.resolve();
  expectEverything(element);
  const rules = rulesIn(page).filter((rule) => !rule.startsWith('.'));
  for (const use of Object.values(USES)) add(page, use(provider));
  await Promise.resolve();
  expect(rulesIn(page).filter((rule) => !rule.startsWith('.'))).toEqual(rules);
  expect(definitionsIn(page)).toEqual([1, 1, 2]);
  provider.scheme = 'dark';
  expect(placeOf(element)).toEqual([1, 2]);
});

test.each(Object.keys(USES))('a server sends the values used by %s, and hydration inserts nothing', async (kind) => {
  const server = createProvider({ emulate: true, nonce: 'abc', attrs: { pre: 'shop' } });
  const attributes = USES[kind](server);
  const policy = `<meta http-equiv="Content-Security-Policy" content="style-src-elem 'nonce-abc'">`;
  const { page } = await openPage({ head: `${policy}${server}` });
  const element = add(page, attributes);
  expectEverything(element);
  const rules = () => sheetsIn(page).flatMap((sheet) => [...sheet.cssRules]);
  const before = rules();
  expect(USES[kind](createProvider({ target: page }))).toEqual(attributes);
  await new Promise((resolve) => setTimeout(resolve));
  expect(rules().map((rule) => before.indexOf(rule))).toEqual(before.map((_, at) => at));
});

test('a stream sends each value with its first use, and a later choice of theme', async () => {
  const server = createProvider({ emulate: true });
  const flush = createFlusher(server);
  const head = toHtml(flush('head'));
  const body = [box, full, full].map((each) => {
    const name = treeRecipe(server, each)();
    return `${toHtml(flush('body'))}<p class="${name}"></p>`;
  });
  server.theme.switch('sea');
  const { page } = await openPage({ head, body: body.join('') + toHtml(flush('body')) });
  expect([head.includes('<style'), body[0].includes('@keyframes'), body[2].includes('<style')]).not.toContain(true);
  expect(definitionsIn(page)).toEqual([1, 1, 2]);
  expect(placeOf(page.querySelector('p'))).toEqual([3, 1]);
});

test.each(['f', 'Shop'])('themes that only tokens declare switch under the prefix %s', async (pre) => {
  const warnings = collectWarnings();
  const { frame, page, provider } = await openProvider({ attrs: { pre } });
  const element = boxIn(page, provider);
  const { setTheme, setScheme, get } = appearanceStore(provider);
  expect(provider.theme.list).toEqual(expect.arrayContaining(['sea', 'wood']));
  setTheme('sea');
  expect([get().theme, placeOf(element)]).toEqual(['sea', [3, 1]]);
  setScheme('dark');
  expect(placeOf(element)).toEqual([3, 4]);
  provider.theme.switch('wood');
  expect(placeOf(element)).toEqual([5, 2]);
  setTheme('');
  setScheme(null);
  expect(placeOf(element)).toEqual([1, 1]);

  const aliased = treeRecipe(provider, recipe({ base: { ...aliases } }))();
  const inSea = (parent) => add(parent, provider.use()[0]('..theme.sea'));
  const inDark = (parent) => add(parent, { scheme: 'dark' }, 'effcss-override');
  const parents = [inSea(page), inDark(page), inSea(inDark(page)), inDark(inSea(page))];
  const expected = [
    [3, 1],
    [1, 2],
    [3, 4],
    [3, 4],
  ];
  expect(parents.map((parent) => placeOf(boxIn(parent, provider)))).toEqual(expected);
  expect(parents.map((parent) => placeOf(add(parent, aliased)))).toEqual(expected);
  await darkenSystem(frame);
  expect(placeOf(element)).toEqual([1, 2]);
  expect(warnings).toEqual([]);
});

test("a server's choice holds with JavaScript off, and gives way to a visitor's", async () => {
  const server = createProvider({ emulate: true, attrs: { pre: 'shop', scheme: 'dark' } });
  const body = `<p class="${treeRecipe(server, box)()}"></p>`;
  server.theme.switch('sea');
  const { page } = await openPage({ head: `${server}`, body, sandbox: 'allow-same-origin' });
  const element = page.querySelector('p');
  expect(placeOf(element)).toEqual([3, 4]);
  const provider = createProvider({ target: page });
  provider.theme.switch('wood');
  expect(placeOf(element)).toEqual([5, 2]);
  provider.theme.add({ space: 1 }, 'late');
  provider.theme.switch('late');
  expect(placeOf(element)).toEqual([1, 2]);
});

test('a saved theme of tokens applies before any module runs, and when its tokens load late', async () => {
  onTestFinished(() => localStorage.removeItem('effcss-f'));
  (await openProvider({ persist: true })).provider.theme.switch('wood');
  const server = createProvider({ emulate: true, persist: true });
  const body = `<p class="${treeRecipe(server, box)()}"></p>`;
  const { page } = await openPage({ head: `${appearanceScript()}${server}`, body });
  expect(placeOf(page.querySelector('p'))).toEqual([5, 1]);
  expect(createProvider({ target: page }).theme.current).toBe('wood');

  localStorage.setItem('effcss-f', JSON.stringify({ v: 1, theme: 'lazy' }));
  const provider = createProvider({ persist: true });
  onTestFinished(() => provider.dispose());
  defineTokens({ a: 1 }, { themes: { lazy: { a: 2 } } });
  await expect.poll(() => provider.theme.current).toBe('lazy');
});

test.each(['recipe', 'inline'])('in a shadow root, values by %s work and fonts go to the document', async (kind) => {
  for (const isHome of [true, false]) {
    const { page } = await openPage();
    const root = add(page).attachShadow({ mode: 'open' });
    const provider = createProvider({ target: isHome ? root : page });
    const element = add(root, USES[kind](provider));
    if (!isHome) provider.attach(root);
    await Promise.resolve();
    expectEverything(element);
    expect(definitionsIn(page).slice(1)).toEqual([1, 2]);
    provider.theme.switch('sea');
    expect(placeOf(element)).toEqual([3, 1]);
  }
});

test("the page's own styles need no provider, and follow one that comes later under another prefix", async () => {
  const [own, ofCache] = ['11px', '12px'].map((top) => defineTokens({ top }, { themes: { sea: { top: '13px' } } }));
  const late = animation({ '0%, 100%': { top: 14 } });
  const parent = add(document);
  onTestFinished(() => parent.remove());
  const root = add(parent).attachShadow({ mode: 'open' });
  const elements = [
    add(parent, css({ top: own.top })),
    add(root, createEmotion({ key: 'kit', container: root }).css({ top: ofCache.top })),
    add(parent),
  ];
  await Promise.resolve();
  elements[2].style.animation = `${late} 1000s`;
  const tops = () => elements.map((element) => styleOf(element).top);
  await expect.poll(tops).toEqual(['11px', '12px', '14px']);
  const provider = createProvider({ attrs: { pre: 'shop' } });
  onTestFinished(() => provider.dispose());
  provider.theme.switch('sea');
  expect(tops()).toEqual(['13px', '13px', '14px']);
});

test("a module's class keeps its tokens when the shared provider is disposed of", () => {
  const provider = useStyleProvider();
  const kept = defineTokens({ content: '"kept"' });
  const element = add(document, css({ '::before': { content: kept.content } }));
  onTestFinished(() => element.remove());
  provider.dispose();
  expect(styleOf(element, '::before').content).toBe('"kept"');
});

test('a variable is set by its name, and inherits unless told not to', async () => {
  const gap = variable({ initial: '2px' });
  const { page, provider } = await openProvider();
  const { css: style } = treeCss(provider);
  const outer = add(page, style({ [gap.name]: '3px', [depth.name]: '4px', top: gap, left: depth }));
  const reader = style({ top: gap, left: depth });
  expect([outer, add(outer, reader), add(page, reader)].map(placeOf)).toEqual([
    [3, 4],
    [3, 7],
    [2, 7],
  ]);
});

test('values arrive as data where nothing defined them', async () => {
  const sent = JSON.stringify(valuesIn(`${slide}`)).replaceAll(/\bsv\w{3}/g, 'svzzz');
  const { page, provider } = await openProvider();
  receiveValues(provider, JSON.parse(sent));
  expect(styleOf(add(page, { style: `animation:svzzz${slide.slice(5)} 1000s` })).right).toBe('9px');
  expect(rulesIn(page).join()).toMatch(/--svzzz\w+-far: 9px/);
});

test("a user's text stays a value", async () => {
  collectWarnings();
  const texts = ['red;} p{top:9px', 'red}', '"</style><p>"', 'url(x', '"a" onclick="b"', 'red /*', 'red !important'];
  const given = defineTokens({ ...texts, last: '6px' }, { themes: { '"]{}p{top:9px}</style>': { ...texts } } });
  const server = createProvider({ emulate: true });
  const body = texts.map((_, at) => `<p style="color:${given[at]};left:${given.last}"></p>`).join('');
  const { page } = await openPage({ head: `${server}`, body });
  const seen = [...page.querySelectorAll('p')].map((p) => [p.attributes.length, styleOf(p).top, styleOf(p).left]);
  expect(seen).toEqual(texts.map(() => [1, 'auto', '6px']));
  expect(styleOf(page.body).getPropertyValue(/--[-\w]+/.exec(given.last)[0])).toBe('6px');
});
