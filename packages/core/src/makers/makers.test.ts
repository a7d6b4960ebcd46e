import { describe, expect, test, vi } from 'vitest';
import { createProvider, defineSheet } from '../index.ts';

const makeCard =
  (rules = { top: 0 }) =>
  ({ select }) => ({ [select('card')]: rules, [select('card.size:s')]: { left: 0 } });
const keyOf = (maker, attrs?) => {
  const provider = createProvider({ attrs });
  provider.use(maker);
  return Object.keys(provider.makers)[0];
};
const cssOf = (maker) => createProvider().css(maker, 'k', 'c');

describe('keys', () => {
  test('follow the content, not the function or the order', () => {
    const provider = createProvider();
    provider.use(makeCard({ top: 1 }), makeCard(), makeCard());
    expect(Object.keys(provider.makers)).toEqual([keyOf(makeCard({ top: 1 })), keyOf(makeCard())]);
    expect(keyOf(makeCard(), { pre: 'app' })).toBe(`app${keyOf(makeCard()).slice(1)}`);
  });

  test('differ for near-equal content', () => {
    const keys = new Set();
    for (let width = 150; width < 250; width++) {
      for (let height = 50; height < 150; height++) keys.add(keyOf(makeCard({ width, height })));
    }
    expect(keys.size).toBe(10_000);
  });

  test('show the name, which keeps equal sheets apart', () => {
    const [one, other] = ['My Card', 'my/card'].map((name) => keyOf(defineSheet(makeCard(), { name })));
    expect(one).toMatch(/^f[\da-z]{10}-my-card$/);
    expect(one).not.toBe(other);
  });

  test('with min, selected paths are short and others keep their long names', () => {
    const names = createProvider({ attrs: { min: true } }).dx(makeCard(), 'card.size:s', 'card.size:l');
    expect(Object.values(names)).toEqual(['0 1 card_size--l']);
  });
});

test('a maker runs once, whatever the providers and modes', () => {
  const maker = vi.fn(makeCard());
  for (const attrs of [{}, { min: true }, { pre: 'x' }]) {
    const provider = createProvider({ attrs });
    provider.cx(maker, 'card');
    provider.dx(maker, 'card');
  }
  expect(maker).toHaveBeenCalledTimes(1);
});

describe('CSS text', () => {
  test('is used as it is', () => {
    const rule = `a { /* it's } */ background: url(data:a;b//}); content: "};"; & b { top: 0 } }`;
    expect(cssOf(({ select }) => `${rule}\n${select('b')} { top: 0 }`)).toBe(`${rule}.k-b { top: 0 }`);
  });

  test('loses its byte-order mark and charset, and has its imports moved up', () => {
    expect(cssOf(() => '\uFEFF@CHARSET "utf-8";\r\n@layer a;a{}\r\n@IMPORT "b.css"')).toBe(
      '@layer a;@IMPORT "b.css";a{}',
    );
  });

  test('that is not whole names the line', () => {
    expect(() => cssOf(() => 'a{}\n\nb{content:"x}')).toThrow(/Sheet "anonymous" failed. The rule on line 3/);
    expect(() => cssOf(() => 'color: red')).toThrow('Give it a selector');
    expect(() => cssOf(() => 'a{} /* open')).toThrow('not whole');
  });
});

test('a layer holds the rules and the imports', () => {
  const maker = () => ({ a: { top: 0 }, '@import': ['url(a.css) print', '"b.css" layer(b)', 'url("c.css") layer(c)'] });
  expect(cssOf(defineSheet(maker, { layer: 'ui.base' }))).toBe(
    '@import url(a.css) layer(ui.base) print;@import "b.css" layer(b);@import url("c.css") layer(c);@layer ui.base{a{top:0;}}',
  );
  expect(() => defineSheet(maker, { layer: 'a{' })).toThrow('not a layer name');
});

describe('a bad maker gets an error and changes nothing', () => {
  const cyclic = { a: {} };
  cyclic.a.b = cyclic;
  const one = ({ ref }) => ({ [ref(other, 'a')]: {} });
  const other = ({ ref }) => ({ [ref(one, 'a')]: {} });
  const named = (maker) => defineSheet(maker, { name: 'bad' });

  test.each([
    [named(() => JSON.parse('{')), /Sheet "bad" failed\. .*JSON/],
    [named(() => Promise.reject(new Error('late'))), /Sheet "bad" failed\. The maker returned a promise/],
    [named(() => {}), /Sheet "bad" failed\. The maker returned undefined/],
    [named(({ select }) => ({ [select('card')]: cyclic })), /Sheet "bad" failed\. At card > a > b: .*itself/],
    [named(({ merge }) => merge(cyclic, cyclic)), /Sheet "bad" failed\. At a > b .*contain themselves/],
    [one, /Sheet "one" is in a cycle of ref/],
    [{ a: {} }, /must be a function, but got object/],
    [undefined, /must be a function, but got undefined/],
  ])('%# %2$s', (bad, message) => {
    const provider = createProvider();
    const card = makeCard();
    provider.use(card);
    const before = [`${provider}`, provider.makers];
    expect(() => provider.use(makeCard({ top: 9 }), bad)).toThrow(message);
    expect(() => provider.cx(bad, 'a')).toThrow(message);
    expect(() => provider.remake(bad, card)).toThrow(message);
    expect([`${provider}`, provider.makers]).toEqual(before);
  });
});

describe('general utilities', () => {
  const utilsOf = () => {
    let given;
    cssOf((utils) => ((given = utils), {}));
    return given;
  };
  const { each, range, when, merge, ref } = utilsOf();

  test('each and range join their results, in the order written', () => {
    const sized = (name) => ({ [name]: { top: 0 }, '@media print': { [name]: { top: 1 } } });
    expect(cssOf(() => each({ a: 1, b: 2 }, sized))).toBe('a{top:0;}b{top:0;}@media print{a{top:1px;}b{top:1px;}}');
    expect(each(['x', 'y'], (index, value) => ({ [value]: index }))).toEqual({ x: 0, y: 1 });
    expect(range(2, (fontWeight) => ({ '@font-face': { fontWeight } }))).toEqual({
      '@font-face': [{ fontWeight: 1 }, { fontWeight: 2 }],
    });
  });

  test('when picks a side', () => {
    expect([when(1, { a: 1 }), when(0, { a: 1 }), when(0, { a: 1 }, { b: 1 })]).toEqual([{ a: 1 }, {}, { b: 1 }]);
  });

  test('merge is deep and changes no argument and no prototype', () => {
    const first = { a: { b: [1], c: 1 } };
    const hostile = JSON.parse('{"__proto__": {"x": 1}, "constructor": {"prototype": {"x": 1}}}');
    const merged = merge(first, null, false, { a: { b: [2], d: 1 } }, hostile, hostile);
    expect(merged.a).toEqual({ b: [1, 2], c: 1, d: 1 });
    expect(first).toEqual({ a: { b: [1], c: 1 } });
    expect([merged.x, {}.x]).toEqual([undefined, undefined]);
  });

  test('a utility that needs its maker says so when called later', () => {
    expect(() => ref(makeCard(), 'card')).toThrow('after its maker returned');
  });
});
