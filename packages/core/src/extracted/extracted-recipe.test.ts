// Extracted recipes beside those of the engine: the same classes, members and warnings.
import * as fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { asBuilt, runCall } from '../../test/support/as-built.ts';
import { collectWarnings } from '../../test/support/warnings.ts';
import { treeRecipe } from '../adapter/tree-recipe.ts';
import { animation, createProvider, defineTokens, recipe, slotRecipe, variable } from '../index.ts';
import { extractRecipe, extractText, extractValues, isRecipe } from '../internal/build.ts';
import * as noRuntime from '../internal/no-runtime.ts';

afterEach(() => vi.unstubAllEnvs());

const classesOf = (made, props?) => treeRecipe(createProvider(), made)(props);

const NAMES = ['size', 'a b', 'constructor', '1'];
const KEYS = ['s', 'true', 'false', '0', '1.5', '01', '', 'null', 'NaN', 'Infinity', '__proto__'];
const SLOTS = ['root', 'an icon'];
const CONDITIONS = { wide: '@media (width > 9em)', 'in a': '.a &', on: '&[data-on]', 2: '@supports (top: 0)' };

const some = (keys, value) =>
  fc.uniqueArray(fc.tuple(fc.constantFrom(...keys), value), { selector: ([key]) => key }).map(Object.fromEntries);
const plain = fc.constantFrom(...KEYS, true, false, 0, -0, 1.5, NaN, Infinity, null, undefined, 'unknown');
const odd = fc.constantFrom(1n, ['s'], Symbol('s'), () => 's', new Date(0), Object('s'));
const chosen = (value) => fc.oneof(value, some(['base', 'unknown', ...Object.keys(CONDITIONS)], value));
const anyProps = fc.option(some([...NAMES, 'id'], chosen(fc.oneof({ arbitrary: plain, weight: 9 }, odd))));
const style = fc.constantFrom({ top: 1 }, { left: 2, ':hover': { top: 3 } }, {}, { top: undefined }, null, undefined);

function optionsOf(hasSlots) {
  const styles = hasSlots ? fc.option(some(SLOTS, style)) : style;
  const compound = fc.tuple(some(NAMES, fc.oneof(plain, fc.subarray(KEYS), fc.constant(KEYS))), styles);
  const parts = {
    variants: some(NAMES, some(KEYS, styles)),
    compoundVariants: fc.array(compound, { maxLength: 3 }),
    base: styles,
    name: fc.constantFrom('My box', ''),
    layer: fc.constant('parts'),
    defaultVariants: some(NAMES, chosen(plain)),
    conditions: fc.shuffledSubarray(Object.entries(CONDITIONS)).map(Object.fromEntries),
  };
  return fc.record(parts, { requiredKeys: ['variants', 'compoundVariants'] }).map((options) => ({
    ...options,
    ...(hasSlots && { slots: SLOTS }),
    compoundVariants: options.compoundVariants.map(([wanted, css]) => ({
      ...Object.fromEntries(Object.entries(wanted).filter(([name]) => Object.hasOwn(options.variants, name))),
      css,
    })),
  }));
}

const membersOf = (made) => [`${made}`, made.toString(), made.variants, { ...made.slots }];

describe.each([
  ['recipe', recipe, optionsOf(false)],
  ['slotRecipe', slotRecipe, optionsOf(true)],
])('an extracted %s', (_, make, options) => {
  test('gives what the engine gives, and has a rule for each class that it does', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const calls = fc.array(anyProps, { minLength: 12, maxLength: 12 });
    const property = fc.property(options, fc.option(options), calls, (own, parent, all) => {
      const made = make({ ...own, ...(parent && { extend: make(parent) }) });
      const { call, rules } = extractRecipe(made, false);
      const built = runCall(call);
      expect(membersOf(built)).toEqual(membersOf(made));
      const provider = createProvider();
      for (const props of [...all, ...all]) {
        expect(built(props)).toEqual(treeRecipe(provider, made)(props));
        expect(built.split(props ?? {})).toEqual(made.split(props ?? {}));
      }
      const css = rules.join('');
      const sent = `${provider}`.match(/\.r\w{10}[^{}]*\{[^{}]+\}/g) ?? [];
      expect(sent.filter((rule) => !css.includes(rule))).toEqual([]);
    });
    void fc.assert(property, { seed: 16, numRuns: 150 });
  });

  test('that keeps its options is extended as the original is, in any number of builds', () => {
    vi.stubEnv('NODE_ENV', 'production');
    const property = fc.property(options, options, options, (first, second, own) => {
      const root = make(first);
      const parents = [make({ ...second, extend: root }), make({ extend: [root] }), root];
      const direct = make({ ...own, extend: parents });
      const later = make({ ...own, extend: parents.map((parent) => asBuilt(asBuilt(parent, true), true)) });
      expect(extractRecipe(later, true)).toEqual(extractRecipe(direct, true));
    });
    void fc.assert(property, { seed: 16, numRuns: 40 });
  });
});

const buttonOptions = (more = {}) => ({
  base: { top: 1 },
  variants: { size: { s: { left: 2 }, l: { left: 3 } }, loud: { true: { right: 4 } } },
  compoundVariants: [{ size: 'l', loud: true, css: { bottom: 5 } }],
  conditions: { wide: '@media (width > 9em)' },
  ...more,
});

test('it warns of bad props in the same words', () => {
  const warnings = collectWarnings();
  const calls = [{}, { size: 'xl' }, { size: { wid: 'l', wide: ['s'] }, loud: 1 }];
  const made = (name) => recipe(buttonOptions({ name, requiredVariants: ['size'], defaultVariants: { loud: 7 } }));
  for (const props of calls) classesOf(made('first'), props);
  const expected = warnings.splice(0).map((text) => text.replace('first', 'second'));
  for (const props of calls) asBuilt(made('second'))(props);
  expect(expected).toHaveLength(6);
  expect(warnings).toEqual(expected);
});

test('it needs no provider on a server, and adds nothing to one', () => {
  const warnings = collectWarnings();
  const button = asBuilt(recipe(buttonOptions()));
  const provider = createProvider();
  expect([treeRecipe(undefined, button), treeRecipe(provider, button)]).toEqual([button, button]);
  expect(button({ size: 'l' })).toMatch(/^r\w{10} r\w{10}-size-l$/);
  expect([isRecipe(button), warnings, `${provider}`.includes('<style')]).toEqual([true, [], false]);
});

test('its memory is bounded', () => {
  vi.stubEnv('NODE_ENV', 'production');
  const values = Object.fromEntries(Array.from({ length: 80 }, (_, at) => [at, {}]));
  const grid = asBuilt(slotRecipe({ slots: ['root'], variants: { x: values, y: values } }));
  // A result is the same object for as long as it is cached.
  const first = grid();
  for (let at = 0; at < 6400; at++) expect(grid({ x: `x${at}`, y: { [`y${at}`]: 1 } })).toBe(first);
  for (let at = 0; at < 6400; at++) grid({ x: at % 80, y: Math.floor(at / 80) });
  expect(grid()).not.toBe(first);
  expect(grid()).toEqual(first);
});

describe('compounds', () => {
  const conditionsOf = (count) =>
    Object.fromEntries(Array.from({ length: count }, (_, at) => [`c${at}`, `@media (width > ${at}px)`]));

  test('are written under no more conditions than they have variants, and never if nothing chooses them', () => {
    const compoundVariants = [
      { size: 'l', loud: true, css: { bottom: 5 } },
      { size: ['s', 'l'], loud: undefined, css: { bottom: 6 } },
      { size: 'xl', loud: true, css: { bottom: 7 } },
      { css: { bottom: 8 } },
    ];
    const { rules } = extractRecipe(recipe(buttonOptions({ compoundVariants, conditions: conditionsOf(4) })), false);
    const counts = [5, 6, 7, 8].map((value) => rules.filter((rule) => rule.includes(`bottom:${value}`)).length);
    expect(counts).toEqual([1 + 4 + 6, 1 + 4, 0, 1]);
  });

  const names = Array.from({ length: 20 }, (_, at) => `v${at}`);
  test.each([
    [{ conditions: conditionsOf(32) }, 'has 32 conditions'],
    [{ conditions: { low: '@layer low' } }, 'as a condition'],
    [
      {
        conditions: conditionsOf(30),
        variants: Object.fromEntries(names.map((name) => [name, { true: {} }])),
        compoundVariants: [{ ...Object.fromEntries(names.map((name) => [name, true])), css: { top: 0 } }],
      },
      'would repeat its compounds',
    ],
  ])('that cannot be written out leave the recipe to the engine: %#', (options, message) => {
    expect(() => extractRecipe(recipe({ name: 'vast', ...options }), false)).toThrow(
      expect.objectContaining({ isTooLarge: true, message: expect.stringMatching(`Recipe "vast" .*${message}`) }),
    );
  });
});

describe('extend', () => {
  test('names the fix for a parent that has no options', () => {
    const parent = asBuilt(asBuilt(recipe(buttonOptions()), true));
    expect(() => recipe({ name: 'child', extend: parent })).toThrow(/"child" extends .* extracted.*top level.*exclude/);
  });

  test('keeps tokens, and two equal parents', () => {
    const gap = variable({ name: 'kept' });
    const [first, other, second] = [gap, 1, gap].map((top) => recipe({ base: { top } }));
    const parent = recipe({ extend: [first, other, second] });
    const [direct, later] = [parent, asBuilt(parent, true)].map((extend) => extractRecipe(recipe({ extend }), false));
    expect(later).toEqual(direct);
    expect(direct.rules.join('').match(/top:\w+/g)).toEqual(['top:var', 'top:1px', 'top:var']);
  });
});

test('a recipe that is extracted already has no rules to give, and a bad style names its recipe', () => {
  const { call, key } = extractRecipe(recipe(buttonOptions()), false);
  expect(extractRecipe(runCall(call), true)).toEqual({ call, key, rules: [] });
  const bad = recipe({ name: 'box', variants: { kind: { bad: { 'a{': { top: 0 } } } } });
  expect(() => extractRecipe(bad, false)).toThrow('Recipe "box" failed');
});

describe('shared values', () => {
  test('give a run-time recipe the same name and rules', () => {
    const angle = variable({ name: 'angle', syntax: '<angle>', initial: '0deg' });
    const spin = animation({ to: { [angle.name]: '1turn' } });
    const made = (value, name) => recipe({ base: { rotate: value, [value.name]: '1deg', animationName: name } });
    const built = runCall(extractText(angle));
    expect(extractRecipe(made(built, extractText(spin)), true)).toEqual(extractRecipe(made(angle, spin), true));
    expect([extractText(built), JSON.stringify(built)]).toEqual([extractText(angle), JSON.stringify(angle)]);
  });

  test('leave a call behind only if they can be switched', () => {
    const all = [
      defineTokens({ gap: '1px' }),
      defineTokens({ gap: '1px', $dark: { gap: '2px' } }),
      defineTokens({ gap: '1px' }, { themes: { sea: { gap: '3px' } } }),
    ];
    const values = extractValues(JSON.stringify(all), { pre: 'x' });
    expect(values.map(({ call }) => call?.args)).toEqual([undefined, ['x'], ['x', 'sea']]);
  });
});

test('with no runtime the hooks take an extracted recipe, and refuse any other', () => {
  const made = recipe(buttonOptions());
  const built = asBuilt(made);
  const follow = (given) =>
    noRuntime.followTreeRecipe(
      () => undefined,
      () => given,
    );
  const props = { size: 'l' };
  expect([noRuntime.treeRecipe(undefined, built)(props), follow(built)(props)]).toEqual([built(props), built(props)]);
  expect(() => noRuntime.treeRecipe(undefined, made)).toThrow('not extracted needs the runtime');
  expect(() => follow(made)(props)).toThrow('not extracted needs the runtime');
});
