import { afterEach, expect, test, vi } from 'vitest';
import { collectWarnings } from '../../test/support/warnings.ts';
import { cache, css } from '../css.ts';
import { HOST } from '../host/host.ts';
import { leavePage } from '../host/page-host.ts';
import { animation, createProvider, defineTokens, fontFace, recipe, variable } from '../index.ts';
import { treeRecipe } from '../internal/adapter.ts';
import { createEmotionServer, extractCritical } from '../server/index.ts';

const tokens = defineTokens({ ink: 'black', $dark: { ink: 'white' } }, { themes: { sea: { ink: 'navy' } } });
const pulse = animation({ 50: { color: tokens.ink } });
const inter = fontFace({ src: 'url(/inter.woff2)' });

const MARKS = { tokens: 'navy', pulse: '@keyframes', inter: '@font-face' };
const valuesIn = (html) => Object.keys(MARKS).filter((name) => `${html}`.includes(MARKS[name]));

afterEach(() => {
  leavePage();
  globalThis[HOST] = undefined;
});

test('a response has the values of the variants that it uses, and its neighbour none', () => {
  const text = recipe({ variants: { look: { busy: { animationName: pulse }, fine: { fontFamily: inter } } } });
  const [busy, fine, made, idle] = [1, 2, 3, 4].map(() => createProvider());
  treeRecipe(busy, text)({ look: 'busy' });
  treeRecipe(fine, text)({ look: 'fine' });
  made.use(() => ({ p: { color: tokens.ink } }));
  expect([busy, fine, made, idle].map(valuesIn)).toEqual([['tokens', 'pulse'], ['inter'], ['tokens'], []]);
});

test('a value that a render reads is flushed once, and reaches no later request', () => {
  const provider = createProvider();
  expect(valuesIn(provider.flush())).toEqual([]);
  expect(`font-family:${inter}`).toMatch(/^font-family:sv\w+$/);
  expect(valuesIn(provider.flush())).toEqual(['inter']);
  expect(`${inter}${tokens.ink}`).toContain('var(');
  expect(valuesIn(provider.flush())).toEqual(['tokens']);
  expect(valuesIn(createProvider())).toEqual([]);
});

test("the tokens of a module's class get each response's prefix and theme", () => {
  css({ color: tokens.ink });
  const [plain, shop] = [createProvider(), createProvider({ attrs: { pre: 'shop' } })];
  shop.theme.switch('sea');
  expect(`${plain}`.match(/:root\[data-f-theme="sea"]/g)).toHaveLength(2);
  expect(`${shop}`).not.toContain('data-f-');
  expect(`${shop}`).toMatch(/:root:not\(\[data-shop-theme=""]\)[^{]*\{[^}]*navy/);
});

test('critical CSS has the values that the HTML needs', () => {
  const [busy] = [css({ animationName: pulse }), css({ fontFamily: inter })];
  for (const extract of [extractCritical, createEmotionServer(cache).extractCritical]) {
    const found = [`<p class="${busy}">`, `<p style="font-family:${inter}">`, '<p>'].map((html) => extract(html).css);
    expect(found.map(valuesIn)).toEqual([['tokens', 'pulse'], ['inter'], []]);
  }
});

test("a provider's theme brings the values that it mentions", () => {
  const sans = `${inter}`;
  const provider = createProvider();
  provider.theme.add({ sans }, 'print');
  expect(valuesIn(provider)).toEqual(['inter']);
});

test('two copies of the library give the same names, and serve the values of each other', async () => {
  const own = variable();
  vi.resetModules();
  const other = await import('../index.ts');
  expect(other.variable().name).toBe(own.name);
  expect(`${other.animation({ 50: { color: tokens.ink } })}`).toBe(`${pulse}`);
  const spin = other.animation({ to: { rotate: '1turn', color: tokens.ink } });
  for (const provider of [createProvider(), other.createProvider()]) {
    provider.use(() => ({ p: { animationName: spin, fontFamily: inter } }));
    expect(valuesIn(provider)).toEqual(['tokens', 'pulse', 'inter']);
  }
});

test('two equal variables are an error, but a module may run again', async () => {
  const warnings = collectWarnings();
  const first = variable({ initial: 1 });
  expect(() => variable({ initial: 1 })).toThrow("variable({ name: 'gap' })");
  expect(new Set([first, variable({ initial: 1, name: 'a' }), variable({ initial: 2 })].map(String)).size).toBe(3);
  await Promise.resolve();
  expect(variable({ initial: 1 }).name).toBe(first.name);
  expect(warnings).toEqual([]);
});

test('an equal variable in a module that loads later is reported', async () => {
  const warnings = collectWarnings();
  (await import('../index.ts')).variable({ initial: 'twin' });
  await import('../../test/support/twin-variable.ts');
  expect(warnings).toEqual([expect.stringMatching(/values\.test\.ts and .*twin-variable\.ts define the same/)]);
});

test('names are those that stored pages have', () => {
  expect([tokens.ink, pulse, inter, variable({ name: 'My gap' })].join(' ')).toMatchInlineSnapshot(
    `"var(--sv4ndk8ht6xe-ink,black) sv3iw93buwdc sv6o9r57pmkq var(--sv3wp762jtne-my-gap)"`,
  );
});

const cycle = {};
cycle.self = cycle;

test.each([
  [() => defineTokens(null), 'must be an object of tokens'],
  [() => defineTokens({ a: 1, $dark: { b: 1 } }, { name: 'shop' }), 'Tokens "shop", at $dark.b: there is no such'],
  [() => defineTokens({ a: { b: 1 } }, { themes: { sea: { a: 1 } } }), 'theme "sea", at a: this must be an object'],
  [() => defineTokens({ a: 1 }, { themes: { '': {} } }), 'a theme needs a name'],
  [() => defineTokens({ a: [1, 2] }), 'at a: a token has one value'],
  [() => defineTokens({ 'a-b': 1, a: { b: 2 } }), '"a-b" and "a.b" would be one variable'],
  [() => defineTokens(cycle), 'remove the cycle'],
  [() => variable({ initial: '0) } p { top: (0' }), 'must close its strings'],
  [() => animation({ opacity: 0 }), 'an object of frames'],
  [() => fontFace([]), 'needs a "src"'],
  [() => fontFace({ src: 'url(a)', fontFamily: 'A' }), 'Remove "fontFamily"'],
])('bad input gets an error that names the cause: %#', (define, message) => {
  expect(define).toThrow(message);
});
