import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { collectWarnings } from '../../test/support/warnings.ts';
import { createProvider } from '../index.ts';
import { utils } from './utils.ts';

const { at, coef, palette, pseudo, theme, units } = utils;
const css = (maker) => createProvider().css(maker, 'k');

test.each(
  Object.entries({
    r: ':root',
    h: ':hover',
    f: ':focus',
    fv: ':focus-visible',
    a: ':active',
    v: ':visited',
    l: ':link',
    val: ':valid',
    inv: ':invalid',
    uval: ':user-valid',
    uinv: ':user-invalid',
    e: ':empty',
    d: ':disabled',
    rq: ':required',
    o: ':optional',
    m: ':modal',
    ch: ':checked',
    phs: ':placeholder-shown',
    po: ':popover-open',
    fc: ':first-child',
    lc: ':last-child',
    oc: ':only-child',
    ft: ':first-of-type',
    lt: ':last-of-type',
    ot: ':only-of-type',
    odd: ':nth-child(odd)',
    even: ':nth-child(even)',
    bef: '::before',
    aft: '::after',
    ph: '::placeholder',
    bd: '::backdrop',
    fl: '::first-line',
    dc: '::details-content',
    sel: '::selection',
  }),
)('pseudo.%s is %s', (name, selector) => {
  const token = pseudo[name];
  expect([`${token}`, token.toString(), token(), token('.a'), token({ top: 0 })]).toEqual([
    selector,
    selector,
    selector,
    `.a${selector}`,
    { [selector]: { top: 0 } },
  ]);
});

test('the pseudo-classes with an argument', () => {
  expect(
    ['has', 'not', 'is', 'wh', 'st', 'nthc', 'ntho', 'dir', 'lang'].map((name) => pseudo[name]('x')).join(''),
  ).toBe(':has(x):not(x):is(x):where(x):state(x):nth-child(x):nth-of-type(x):dir(x):lang(x)');
});

test('a pseudo-class with an argument is its bare name in a string', () => {
  const names = ['has', 'not', 'is', 'wh', 'st', 'nthc', 'ntho', 'dir', 'lang'];
  const expected = ':has:not:is:where:state:nth-child:nth-of-type:dir:lang';
  for (const toText of [(each) => `${each}`, (each) => '' + each, String, (each) => each.toString()]) {
    expect(names.map((name) => toText(pseudo[name])).join('')).toBe(expected);
  }
});

test('a container or a layer keeps its name when it is named again', () => {
  const text = css(({ at }) => {
    const [panel, base] = [at.container.named, at.layer.named];
    return base.named({
      a: { ...panel.isize.named.where('width > 0') },
      ...panel.named.where('width > 0')({ b: { top: 0 } }),
    });
  });
  expect(text).toBe('@layer k_2{a{container:k_1 / inline-size;}@container k_1 (width > 0){b{top:0;}}}');
});

test('the editor and the runtime know the same pseudo names, and each is documented as what it gives', () => {
  const types = readFileSync(new URL('pseudo-types.ts', import.meta.url), 'utf8');
  const documented = [...types.matchAll(/\* `(:[^`]+)`.*\n.*@example.*\n.*\n {2}(\w+):/g)];
  expect(Object.fromEntries(documented.map(([, selector, name]) => [name, selector]))).toEqual(
    Object.fromEntries(Object.entries(pseudo).map(([name, each]) => [name, each('')])),
  );
});

test('tokens give the documented text', () => {
  const values = [units.px(12), units.pc(5), units.em('var(--a)'), theme.space(2), theme.color[1], coef.$m.l, palette];
  expect(css(() => ({ a: { '--v': values } })).match(/(?<=--v:)[^;]+/g)).toEqual([
    '12px',
    '5%',
    'calc(var(--a) * 1em)',
    'calc(var(--f-space) * 2 * 1px)',
    'var(--f-color-1,var(--f-color))',
    'var(--f-coef-17)',
    'oklch(var(--f-lightness-bg-l) var(--f-chroma-bg-base) var(--f-hue-pri) / 1)',
  ]);
});

test('records have their steps in order', () => {
  const keysOf = (token, names) => names.map((name) => Object.keys(token[name]).join(' '));
  expect(keysOf(coef, ['short', 'base', 'long', 'full', 'main', 'sparse'])).toEqual([
    's m l',
    'xs s m l xl',
    'xxs xs s m l xl xxl',
    'min xxs xs s m l xl xxl max',
    'min m max',
    'min xs m xl max',
  ]);
  expect(keysOf(palette, ['lightness', 'chroma', 'hue'])).toEqual([
    'xs s m l xl',
    'gray pale base rich',
    'pri sec suc inf war dan',
  ]);
});

test('a builder is not changed by its steps, and spreads nothing of its own', () => {
  const wide = at.media.where(at.$width.up(40));
  expect([`${wide.print.where('hover')}`, `${wide}`, `${at.media}`]).toEqual([
    '@media print and (min-width:40rem) and (hover)',
    '@media (min-width:40rem)',
    '@media',
  ]);
  expect({ ...wide, ...at.layer, ...at.scope, ...theme.space, ...palette, ...coef, ...pseudo.h }).toEqual({});
  expect({ ...at.container }).toEqual({ container: 'none / normal' });
});

test('a falsy condition is skipped', () => {
  expect(`${at.media.screen.where(false).where(at.$logic.or(null, 'hover'))}`).toBe('@media screen and (hover)');
});

test('a property that browsers would ignore gets a warning', () => {
  const warnings = collectWarnings();
  css(({ at }) => ({ ...at.property(), ...at.property({ syn: '<color>' }) }));
  expect(warnings).toEqual([expect.stringContaining('"<color>" that has no initial value')]);
});

test.each([
  [() => css(({ at }) => at.layer.list(at.layer)), 'anonymous layer cannot be listed'],
  [() => at.$logic.and(false), '"and" got no condition'],
  [() => at.keyframes({}), 'Call it while the maker runs'],
  [() => css(({ at }) => at.media.where('a) { b')({ a: { top: 0 } })), 'Close its brackets'],
  [() => css(({ pseudo }) => ({ [pseudo.h('a[')]: { top: 0 } })), 'Close its brackets'],
])('bad input %# is named', (act, message) => expect(act).toThrow(message));
