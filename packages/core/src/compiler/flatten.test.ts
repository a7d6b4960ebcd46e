import * as fc from 'fast-check';
import postcss from 'postcss';
import nested from 'postcss-nested';
import { describe, expect, test } from 'vitest';
import { flatten } from './flatten.ts';

const under = (rules) => flatten(rules, '.c').join('');
const top = { top: 0 };

describe('selectors', () => {
  test.each([
    [{ ':focus': top, ':where(.night) &': top }, '.c:focus{top:0;}:where(.night) .c{top:0;}'],
    [{ '&::after': { '.night &': top } }, '.night .c::after{top:0;}'],
    [{ '&:is(a, b), &[title="R&D, x"]': top }, '.c:is(a, b),.c[title="R&D, x"]{top:0;}'],
    [{ '[title="R&D"]': top }, '.c [title="R&D"]{top:0;}'],
    [{ '.a\\&b': top }, '.c .a\\&b{top:0;}'],
    [{ '&-title': top, '> i': top, '& + &': top }, '.c-title{top:0;}.c > i{top:0;}.c + .c{top:0;}'],
    [{ 'a, b': { '& + &': top } }, '.c a + .c a,.c b + .c b{top:0;}'],
    [{ ':not(&)': top }, ':not(.c){top:0;}'],
    [{ 'a, b': { 'i, :hover': top } }, '.c a i,.c a:hover,.c b i,.c b:hover{top:0;}'],
  ])('%j', (rules, css) => expect(under(rules)).toBe(css));

  test('declarations keep their place among nested rules', () => {
    expect(under({ top: 0, '@media print': { top: 1 }, left: 0 })).toBe(
      '.c{top:0;}@media print{.c{top:1px;}}.c{left:0;}',
    );
  });
});

describe('at-rules', () => {
  test.each([
    [{ '@starting-style': top, '@future (x)': top }, '@starting-style{.c{top:0;}}@future (x){.c{top:0;}}'],
    [{ '@media print': { '@supports (a: b)': { a: top } } }, '@media print{@supports (a: b){.c a{top:0;}}}'],
    [{ '@layer': { a: top, b: top } }, '@layer{.c a{top:0;}.c b{top:0;}}'],
    [{ '@keyframes k': { 'from, 50%': top } }, '@keyframes k{from,50%{top:0;}}'],
    [{ '@KEYFRAMES k': { to: top } }, '@KEYFRAMES k{to{top:0;}}'],
    [
      { '@font-face': [{ fontWeight: 400 }, { fontWeight: 700 }] },
      '@font-face{font-weight:400;}@font-face{font-weight:700;}',
    ],
    [{ '@property --n': { inherits: false, initialValue: 2 } }, '@property --n{inherits:false;initial-value:2;}'],
    [{ '@page': { margin: 2, '@top-left': { content: '"a"' } } }, '@page{margin:2px;@top-left{content:"a";}}'],
    [{ '@layer a, b': '', '@layer c': true, '@layer d': false }, '@layer a, b;@layer c;'],
    [{ '@import': ['url(a.css)', '"b.css"'] }, '@import url(a.css);@import "b.css";'],
    [{ '@media print': {}, '@layer a': {} }, '@layer a{}'],
  ])('%j', (rules, css) => expect(under(rules)).toBe(css));
});

describe('bad input', () => {
  const nest = (key, depth) => (depth ? { [key]: nest(key, depth - 1) } : top);

  test('a cycle names its path', () => {
    const rules = { a: { b: {} } };
    rules.a.b.c = rules.a;
    expect(() => flatten(rules)).toThrow('At a > b > c: the object contains itself');
    const list = [];
    list.push(list);
    expect(() => flatten({ a: { top: list } })).toThrow('At a > top: the object contains itself');
  });

  test('an object used twice is no cycle', () => expect(flatten({ a: top, b: top })).toHaveLength(2));

  test('64 levels pass and 65 do not', () => {
    expect(flatten(nest('a', 64))).toHaveLength(1);
    expect(() => flatten(nest('a', 65))).toThrow(/At a > a .*more than 64 deep/);
  });

  test('10,000 selectors pass and more do not', () => {
    const ten = 'a,b,c,d,e,f,g,h,i,j';
    expect(flatten(nest(ten, 4))[0].split(',')).toHaveLength(10_000);
    expect(() => flatten(nest(ten, 5))).toThrow(/At a,b,c.*past 10000 selectors/);
  });

  test('a selector that doubles at each level is stopped', () => {
    expect(() => under(nest('&&', 60))).toThrow('grow too long');
  });

  test.each(['a{}b', 'a;b', 'a}', 'a[b', 'a"', 'a/*', 'a\\', '@media (a', '@media a{}b'])('the key %s', (key) => {
    expect(() => flatten({ x: { [key]: top } })).toThrow(`At x > ${key}: the key is not one selector list`);
  });
});

test('flattening agrees with postcss-nested', async () => {
  // Left out, because the rules differ: a key that starts with `:`, `&` twice or in parentheses, and declarations
  // after a nested rule in an at-rule, which postcss-nested lifts.
  const selector = fc.constantFrom('a', '.b', '> i', '&:hover', '&.on', '&-x', '.p &', '[t="&, x"]', '&:is(u, v)');
  const list = fc.uniqueArray(selector, { minLength: 1, maxLength: 2 }).map((all) => all.join(', '));
  const atRule = fc.constantFrom('@media print', '@supports (a: b)', '@container (width > 1px)', '@starting-style');
  const declaration = fc.tuple(
    fc.constantFrom('top', 'left', 'right'),
    fc.nat(99).map((n) => `${n}em`),
  );
  const lifted = (rules) => ({
    ...Object.fromEntries(Object.entries(rules).filter(([, value]) => typeof value === 'string')),
    ...rules,
  });
  const tree = (depth) =>
    fc
      .array(
        depth
          ? fc.oneof(declaration, fc.tuple(list, tree(depth - 1)), fc.tuple(atRule, tree(depth - 1).map(lifted)))
          : declaration,
        { maxLength: 3 },
      )
      .map(Object.fromEntries);

  const toText = (rules) =>
    Object.entries(rules)
      .map(([key, value]) => (typeof value === 'string' ? `${key}:${value};` : `${key}{${toText(value)}}`))
      .join('');
  const meaning = (root) => {
    const declarations = [];
    root.walkDecls(({ parent, prop, value }) => {
      const conditions = [];
      for (let node = parent.parent; node.type !== 'root'; node = node.parent)
        conditions.unshift(node.name + node.params);
      declarations.push([conditions, parent.selectors.toSorted((a, b) => a.localeCompare(b)), prop, value]);
    });
    return declarations;
  };

  await fc.assert(
    fc.property(tree(3), (rules) => {
      const reference = postcss([nested()]).process(`.c{${toText(rules)}}`).root;
      expect(meaning(postcss.parse(under(rules)))).toEqual(meaning(reference));
    }),
    { seed: 20_261_220, numRuns: 500 },
  );
});
