// Recipes on a server: what a response is sent, names, and bad input.
import { describe, expect, test, vi } from 'vitest';
import { collectWarnings } from '../../test/support/warnings.ts';
import { treeRecipe } from '../adapter/tree-recipe.ts';
import { createProvider, recipe, slotRecipe, useStyleProvider } from '../index.ts';

const buttonOptions = (more = {}) => ({
  base: { top: 1 },
  variants: { size: { s: { left: 2 }, l: { left: 3 } }, loud: { true: { right: 4 } } },
  compoundVariants: [{ size: 'l', loud: true, css: { bottom: 5 } }],
  conditions: { wide: '@media (width > 9em)' },
  ...more,
});

const declarationsIn = (provider) => `${provider}`.match(/(top|left|right|bottom):\d+/g) ?? [];

/** The declarations that a request with these calls is sent. */
function sent(made, ...calls) {
  const provider = createProvider();
  for (const props of calls) treeRecipe(provider, made)(props);
  return declarationsIn(provider);
}

const classesOf = (made, props?) => treeRecipe(createProvider(), made)(props);

test('each request is sent what it chose, once and in order', () => {
  const button = recipe(buttonOptions());
  expect(sent(button, { loud: true, size: 'l' }, { size: 'l' })).toEqual(['top:1', 'left:3', 'right:4', 'bottom:5']);
  expect(sent(button, { size: 's' })).toEqual(['top:1', 'left:2']);
  expect(sent(button, undefined, null)).toEqual(['top:1']);
  expect(sent(button)).toEqual([]);
});

test('a value is compiled when it is first chosen, and a failure names the recipe and adds nothing', () => {
  const box = recipe({ name: 'box', base: { top: 1 }, variants: { kind: { bad: { 'a{': { top: 0 } }, good: {} } } });
  const provider = createProvider();
  expect(() => treeRecipe(provider, box)({ kind: 'bad' })).toThrow(/^\[effcss] Recipe "box" failed\. At .*a\{/);
  expect(declarationsIn(provider)).toEqual([]);
  expect(sent(box, { kind: 'good' })).toEqual(['top:1']);
});

test('requests that take turns are each sent what they chose', () => {
  const button = recipe(buttonOptions());
  const providers = [createProvider(), createProvider()];
  for (const size of ['s', 'l', 's']) for (const provider of providers) treeRecipe(provider, button)({ size });
  expect(providers.map(declarationsIn)).toEqual(Array(2).fill(['top:1', 'left:2', 'left:3']));
});

test('a key and the number or boolean that it spells choose the same, and nothing else that reads like it', () => {
  const made = recipe({ variants: { n: { 1: { top: 1 }, null: { top: 2 }, true: { top: 3 } } } });
  expect([1, '1', 'null', true, 'true'].map((n) => sent(made, { n }))).toEqual(
    [1, 1, 2, 3, 3].map((top) => [`top:${top}`]),
  );
  expect(sent(made, { n: null })).toEqual([]);
});

test('a tree has one function for a recipe, with all its members', () => {
  const [button, provider] = [recipe(buttonOptions()), createProvider({ nonce: 'abc' })];
  const bound = treeRecipe(provider, button);
  expect(treeRecipe(provider, button)).toBe(bound);
  expect([`${bound}`, bound.variants]).toEqual([`${button}`, button.variants]);
  expect(sent(recipe({ extend: bound }), { size: 's' })).toEqual(['top:1', 'left:2']);
  bound({ size: 's' });
  expect(`${provider}`.match(/<style[^>]*>/g)).toEqual([expect.stringContaining('nonce="abc"')]);
  expect(() => treeRecipe(provider, () => '')).toThrow('This is not a recipe');
});

test('variants lists values as callers pass them, and split parts props', () => {
  const box = recipe({ variants: { on: { true: {} }, level: { 1: {}, '1.5': {}, '01': {}, '': {} } } });
  expect(box.variants).toEqual({ on: [true, false], level: [1, 1.5, '01', ''] });
  expect(box.split({ on: null, id: 'a', css: 1 })).toEqual([{ on: null }, { id: 'a', css: 1 }]);
  expect(classesOf(box, { id: 'a', className: 'b' })).toBe(classesOf(box));
});

describe('names', () => {
  test('come from content alone', () => {
    const props = { size: { base: 's', wide: 'l' }, loud: true };
    const other = createProvider({ attrs: { pre: 'x', min: true } });
    const used = treeRecipe(other, recipe(buttonOptions()));
    used({ size: 'l' });
    expect(used(props)).toBe(classesOf(recipe(buttonOptions()), props));
  });

  test('differ with any part of the content', () => {
    const token = (text) => ({ [Symbol.toPrimitive]: () => text });
    const { variants } = buttonOptions();
    const changes = [
      {},
      { name: 'a b' },
      { name: 'a-b' },
      { layer: 'a' },
      { base: { top: token('var(--a)') } },
      { base: { top: token('var(--b)') } },
      { conditions: { wide: '@media print' } },
      { variants: { loud: variants.loud, size: variants.size } },
      { variants: { ...variants, size: { xs: undefined, ...variants.size } } },
      { extend: recipe({ base: { top: 0 } }) },
      { extend: recipe({ base: { top: 2 } }) },
    ];
    expect(new Set(changes.map((more) => `${recipe(buttonOptions(more))}`)).size).toBe(changes.length);
  });

  test('are plain classes that never collide, whatever the words', () => {
    const words = ['', '0', 'a', 'a-a', 'a--a', 'a_45_a', 'a a', '</style>', 'é', '__proto__'];
    const by = (make) => Object.fromEntries(words.map((word) => [word, make()]));
    const box = slotRecipe({
      name: 'My <Box>',
      slots: words,
      variants: by(() => by(() => by(() => ({ top: 0 })))),
      compoundVariants: [{ css: by(() => ({ top: 0 })) }],
      conditions: by(() => '@media print'),
    });
    const all = words.flatMap((word) => {
      const props = by(() => ({ base: word, ...by(() => word) }));
      return Object.values(classesOf(box, props)).flatMap((classes) => classes.split(' '));
    });
    expect(all.filter((name) => !/^r\w{10}-my-box-[-\w]+$/.test(name))).toEqual([]);
    expect(new Set(all).size).toBe(10 * (2 + 10 * 10 * 11));
  });
});

describe('extend', () => {
  test('counts a shared ancestor once, however many ways lead to it', () => {
    let level = recipe({ base: { top: 1 } });
    for (let depth = 0; depth < 40; depth++) level = recipe({ extend: [0, 1].map(() => recipe({ extend: level })) });
    const sides = [2, 3].map((left) => recipe({ extend: level, base: { left } }));
    expect(sent(recipe({ extend: sides }), {})).toEqual(['top:1', 'left:2', 'left:3']);
  });

  test('inherits defaults unless it has another or null, and leaves the parent as it was', () => {
    const parent = recipe(buttonOptions({ defaultVariants: { size: 's' } }));
    const child = (size) =>
      recipe({ extend: parent, variants: { size: { s: { top: 6 } } }, defaultVariants: { size } });
    expect([undefined, 'l', null].map((size) => sent(child(size), {}))).toEqual([
      ['top:1', 'left:2', 'top:6'],
      ['top:1', 'left:3'],
      ['top:1'],
    ]);
    expect(sent(parent, {})).toEqual(['top:1', 'left:2']);
  });

  test('keeps names that objects inherit apart from the variants and values that only one side has', () => {
    const parent = recipe({ variants: { constructor: { a: { top: 1 } }, size: { toString: { left: 2 } } } });
    const child = recipe({ extend: parent, variants: { size: { s: { left: 3 } } } });
    expect(child.variants).toEqual({ constructor: ['a'], size: ['toString', 's'] });
    expect(sent(child, { constructor: 'a', size: 'toString' })).toEqual(['top:1', 'left:2']);
  });

  test('names the recipe that has a cycle, or extends something else', () => {
    const parents = [];
    const first = recipe({ name: 'first', extend: parents });
    parents.push(recipe({ extend: first }));
    expect(() => classesOf(first)).toThrow('Recipe "first" extends itself');
    for (const extend of [undefined, [null], {}, () => '', 'text']) {
      expect(() => recipe({ name: 'odd', extend })).toThrow(/Recipe "odd" extends .* not a recipe/);
    }
  });
});

describe('bad options', () => {
  test.each([
    [() => recipe(), 'takes an object of options'],
    [() => recipe({ name: 'a', compoundVariants: [{ tone: 'x', css: {} }] }), 'Recipe "a" has a compound of "tone"'],
    [() => recipe({ layer: 'a{}b' }), 'is not a layer name'],
    [() => recipe({ layer: '' }), 'is not a layer name'],
    [() => slotRecipe({ name: 'a' }), 'Recipe "a" has no slots'],
    [() => slotRecipe({ slots: ['a'], variants: { v: { x: { b: {} } } } }), '"b", which is not a slot'],
    [() => slotRecipe({ slots: ['a'], base: { '': {} } }), '"", which is not a slot'],
  ])('are an error where they are written: %#', (define, message) => expect(define).toThrow(message));

  test('name the recipe whose style contains itself', () => {
    const base = {};
    base['& a'] = base;
    expect(() => classesOf(recipe({ name: 'loop', base }))).toThrow('Recipe "loop" failed');
  });

  test.each([
    [{ extend: slotRecipe({ slots: ['a'] }) }, 'Define it with slotRecipe()'],
    [{ variants: { css: {} } }, 'has a variant "css"'],
    [{ conditions: { base: '@media print' } }, 'has a condition "base"'],
    [{ defaultVariants: { tone: 'a' } }, 'has no variant "tone"'],
    [{ requiredVariants: ['size'] }, 'has no variant "size"'],
  ])('that would be ignored give a warning: %#', (options, message) => {
    const warnings = collectWarnings();
    recipe(options);
    expect(warnings).toEqual([expect.stringContaining(message)]);
  });
});

describe('bad props', () => {
  const ODD = ['xl', '', '__proto__', 'constructor', 0, NaN, true, 1n, Symbol('s'), ['s'], () => 's', new Date(0)];

  test.each(ODD.map((value, at) => [at, value]))('choose nothing and warn once: %i', (at, value) => {
    const warnings = collectWarnings();
    const button = recipe(buttonOptions({ name: `odd${at}`, defaultVariants: { size: 's' } }));
    const calls = [{ size: value }, { size: value }, { size: { base: null, wide: value } }];
    expect(sent(button, ...calls)).toEqual(['top:1']);
    expect(classesOf(button, calls[0])).toBe(classesOf(button, { size: null }));
    expect(warnings).toEqual([expect.stringMatching(`Recipe "odd${at}" got .* for "size".*\\["s","l"]`)]);
  });

  test('in an object leave its other conditions alone', () => {
    const warnings = collectWarnings();
    const button = recipe(buttonOptions({ name: 'bare' }));
    const size = Object.assign(Object.create(null), { base: 's', wid: 'l', wide: Object.create(null) });
    expect(sent(button, { size }, { size }, { size: JSON.parse('{"__proto__":"l"}') })).toEqual(['top:1', 'left:2']);
    expect(warnings.map((text) => /"wid"|type object|"__proto__"/.exec(text)[0])).toEqual([
      '"wid"',
      'type object',
      '"__proto__"',
    ]);
  });

  test('include a required variant that is missing', () => {
    const warnings = collectWarnings();
    sent(recipe({ name: 'strict', extend: recipe(buttonOptions({ requiredVariants: ['size'] })) }), {}, {});
    expect(warnings).toEqual([expect.stringContaining('Recipe "strict" requires the variant "size"')]);
  });

  test('take no room in the cache, which is bounded for good ones too', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const warnings = collectWarnings();
    const values = Object.fromEntries(Array.from({ length: 80 }, (_, at) => [at, {}]));
    const grid = treeRecipe(createProvider(), slotRecipe({ slots: ['root'], variants: { x: values, y: values } }));
    // A result is the same object for as long as it is cached.
    const first = grid();
    for (let at = 0; at < 6400; at++) expect(grid({ x: `x${at}`, y: { [`y${at}`]: 1 } })).toBe(first);
    for (let at = 0; at < 6400; at++) grid({ x: at % 80, y: Math.floor(at / 80) });
    expect(grid()).not.toBe(first);
    expect([grid(), warnings]).toEqual([first, []]);
    vi.unstubAllEnvs();
  });
});

test('an empty recipe has a class, and empty values have none, also in a layer', () => {
  expect(`.${classesOf(recipe({}))}`).toBe(`${recipe({})}`);
  const box = recipe({ layer: 'parts', variants: { on: { true: {}, false: null } } });
  expect([true, false].map((on) => `.${classesOf(box, { on })}`)).toEqual([`${box}`, `${box}`]);
});

// Last, because these rules stay for as long as the process does.
test('direct calls reach every later response, once, and merge with those of its tree', () => {
  const button = recipe(buttonOptions());
  const early = createProvider();
  early.flush();
  for (let at = 0; at < 100; at++) button({ size: 'l', loud: at % 2 === 0 });
  expect(declarationsIn(early.flush())).toEqual(['top:1', 'left:3', 'right:4', 'bottom:5']);
  expect(declarationsIn(useStyleProvider())).toEqual(['top:1', 'left:3', 'right:4', 'bottom:5']);
  expect(sent(button, { size: 's' })).toEqual(['top:1', 'left:2', 'left:3', 'right:4', 'bottom:5']);
  expect(declarationsIn(createProvider())).not.toContain('left:2');
});
