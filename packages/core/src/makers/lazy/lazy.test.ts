import { describe, expect, test } from 'vitest';
import { createBuild, extractSheet } from '../../extracted/extract.ts';
import { animation, createProvider, defineSheet } from '../../index.ts';
import { attrsResolver, bindingAttrs, classResolver, hostOf } from '../../internal/adapter.ts';
import { extractedMaker } from '../extracted.ts';

const lazy = (maker, options?) => defineSheet(maker, { lazy: true, ...options });

/** The CSS of a response, with `k` for the first sheet's key. */
const sent = (provider, html = `${provider}`) =>
  Array.from(html.matchAll(/<style[^>]*>([^]*?)<\/style>/g), ([, text]) => text.replaceAll('\f', ''))
    .join('')
    .replaceAll(Object.keys(provider.makers)[0], 'k');

const atoms = lazy(({ range, select }) => ({
  body: { margin: 0 },
  ...range(100, (top) => ({ [select(`top:${top}`)]: { top } })),
  '@media print': range(100, (left) => ({ [select(`left:${left}`)]: { left } })),
}));

describe('only used rules are sent, in source order', () => {
  const paths = ['left:9', 'top:40', 'top:3'];
  const classes = 'body{margin:0;}.k-top--3{top:3px;}.k-top--40{top:40px;}@media print{.k-left--9{left:9px;}}';
  const attributes = classes.replace(/\.k-([-\w]+)/g, '[data-k~="$1"]');

  test.each([
    ['cx', classes, (provider) => provider.cx(atoms, paths)],
    ['dx', attributes, (provider) => provider.dx(atoms, { left: 9, top: 40 }, 'top:3')],
    ['use', attributes, (provider) => provider.use(atoms)[0].list(...paths)],
    ['useStyles', classes, (provider) => classResolver(provider, atoms)(paths)],
    ['useAttrs', attributes, (provider) => attrsResolver(provider, atoms)(paths)],
    ['a directive', attributes, (provider) => bindingAttrs(provider, [atoms, paths])],
  ])('by %s, to each request', (_, expected, render) => {
    const other = createProvider();
    other.cx(atoms, 'top:77');
    for (const provider of [createProvider(), createProvider()]) {
      render(provider);
      expect(sent(provider)).toBe(expected);
    }
  });

  test('and once in a stream', () => {
    const provider = createProvider();
    const flushes = ['top:2', 'top:1', ['top:1', 'top:2']].map((path) => {
      provider.cx(atoms, path);
      return sent(provider, provider.flush());
    });
    expect(flushes).toEqual(['body{margin:0;}.k-top--2{top:2px;}', '.k-top--1{top:1px;}', '']);
  });
});

describe.each([false, true])('with min %s, a rule waits for the paths that it needs', (min) => {
  const other = ({ select }) => ({ [select('b')]: { left: 0 } });

  // A and B are the sheet's own, and R is another's. Then the sets of paths that bring the rule.
  test.each([
    ['A{X}', 'a ab'],
    ['A B{X}', 'ab'],
    ['AB:hover::after{X}', 'ab'],
    ['A,B{X}', 'a b ab'],
    ['A,p{X}', '- a b ab'],
    ['A:not(B){X}', 'a ab'],
    ['A:not(:is(B)){X}', 'a ab'],
    ['A:has(> B){X}', 'ab'],
    ['A:has(B,p){X}', 'a ab'],
    [':where(A) :is(B){X}', 'ab'],
    [':is(A,p) B{X}', 'b ab'],
    ['A:nth-last-child(1 of B,p){X}', 'a ab'],
    ['A[title="B"]/*B*/{X}', 'a ab'],
    ['A R{X}', 'a ab'],
    ['A-wide B{X}', 'b ab'],
    ['A{B{X}}', 'a ab'],
    ['A{:not(&){X}}', '- a b ab'],
    ['A{@layer l{X}}', '- a b ab'],
    ['@supports (top:0){@container (width>0){B{left:0}A{X}}}', 'a ab'],
    ['@scope (A) to (B){p{X}}', 'a ab'],
    ['@layer l{A{X}}', 'a ab'],
    ['@layer{A{X}B{left:0}}', '- a b ab'],
    ['@media all{A{X}left:0}', '- a b ab'],
    ['@keyframes k{to{X}}', '- a b ab'],
    ['@namespace url(n);A{X}', '- a b ab'],
  ])('%s', (text, expected) => {
    const maker = lazy(({ select, ref }) =>
      text.replace(
        /[ABRX]/g,
        (letter) => ({ A: select('a'), B: select('b'), R: ref(other, 'b'), X: 'top:7px' })[letter],
      ),
    );
    const bringing = ['-', 'a', 'b', 'ab'].filter((paths) => {
      const provider = createProvider({ attrs: { min } });
      for (const path of paths) provider.cx(maker, path);
      return sent(provider).includes('top:7px');
    });
    expect(bringing.join(' ')).toBe(expected);
  });
});

test('BEM paths count', () => {
  const maker = lazy(({ bem }) => ({
    [bem('card')]: { top: 1 },
    [bem('card..w.s')]: { top: 2 },
    [bem('')]: { top: 3 },
  }));
  const provider = createProvider({ attrs: { mode: 'c' } });
  provider.use(maker)[0]('card..w.s');
  expect(sent(provider)).toBe('.k-card{top:1px;}.k-card_w--s{top:2px;}');
});

test('imports, layers and the theme come at once', () => {
  const maker = ({ select, theme }) => ({ '@import': '"a.css"', '@layer x': { [select('a')]: { top: theme.space } } });
  const provider = createProvider();
  provider.cx(lazy(maker, { layer: 'ui' }));
  expect(sent(provider)).toMatch(/--f-space:.*@import "a.css" layer\(ui\);@layer ui{}@layer ui{@layer x{}}$/);
});

test('a shared value comes with the first rule that has it, or when the sheet is made whole', () => {
  const fade = animation({ to: { opacity: 0 } });
  const maker = lazy(({ select }) => ({ [select('a')]: { top: 0 }, [select('b')]: { animationName: `${fade}` } }));
  for (const bring of [(provider) => provider.cx(maker, 'b'), (provider) => provider.stylesheets(maker)]) {
    const provider = createProvider();
    provider.cx(maker, 'a');
    expect(sent(provider)).not.toContain('@keyframes');
    bring(provider);
    expect(sent(provider)).toContain('@keyframes');
  }
});

test('unknown paths register nothing', () => {
  const provider = createProvider();
  provider.cx(atoms);
  for (let top = 101; top < 200; top++) provider.cx(atoms, { top });
  expect(hostOf(provider).registry.order).toHaveLength(2);
});

test('css() and extraction give every rule, under the names of a lazy use', () => {
  const provider = createProvider();
  const names = provider.cx(atoms, 'top:1');
  const { sheet, rules } = extractSheet(atoms, createBuild({}));
  expect(createProvider().cx(extractedMaker(sheet), 'top:1')).toBe(names);
  for (const css of [provider.css(atoms, undefined, 'c'), rules.join('')]) {
    expect(css).toContain(`.${names}`);
    expect(css.match(/px/g)).toHaveLength(200);
  }
  expect(sent(provider).match(/px/g)).toHaveLength(1);
});
