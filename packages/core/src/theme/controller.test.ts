import { expect, test, vi } from 'vitest';
import { collectWarnings } from '../../test/support/warnings.ts';
import { createProvider } from '../index.ts';
import { appearanceScript } from '../server/index.ts';

const reader = ({ theme }) => ({ a: { top: theme.space } });

test('themes are listed, read and removed', () => {
  const { theme } = createProvider();
  theme.add({ color: 'teal', $dark: { my: { glow: [1, 2] } } }, 'sea');
  theme.add({}, '1');
  theme.switch('sea');
  expect([theme.list, theme.current, Object.keys(theme.all).sort()]).toEqual([['sea', '1'], 'sea', ['', '1', 'sea']]);
  expect(theme.vars('sea')).toEqual({
    '--f-color': 'teal',
    $light: {},
    $dark: { '--f-my-glow': '1', '--f-my-glow-1': '2' },
  });
  expect(theme.vars()).toMatchObject({ '--f-coef-0': '0', '--f-hue-pri': '184', $dark: { '--f-contrast': 'white' } });
  theme.add({ space: 1 }, 'sea');
  expect(theme.get('sea')).toEqual({ space: 1 });
  theme.delete('sea');
  expect([theme.list, theme.current]).toEqual([['1'], '']);
});

test('update merges groups, replaces arrays and resets with null', () => {
  const { theme } = createProvider();
  theme.update({ space: [1, 2, 3], radius: 0, hue: { pri: 1 } });
  theme.update((previous) => ({
    space: [previous.space[2]],
    radius: null,
    hue: { sec: previous.hue.dan },
    time: undefined,
  }));
  expect(theme.get()).toMatchObject({ space: [3], radius: 8, time: 200, hue: { pri: 1, sec: 44.5, dan: 44.5 } });
});

test('a value for both schemes beats the defaults for each, also after a round trip', () => {
  const { theme } = createProvider({ attrs: { contrast: 'red' } });
  theme.update((previous) => previous);
  theme.add(theme.get(), 'copy');
  for (const name of ['', 'copy']) expect(theme.vars(name)['--f-contrast']).toBe('red');
});

test('what goes in and what comes out are copies', () => {
  const { theme } = createProvider();
  const values = { my: { list: [1] } };
  theme.add(values, 'a');
  for (const held of [values, theme.get('a'), theme.all.a]) held.my.list.push(2);
  theme.get().hue.pri = 0;
  expect([theme.get('a'), createProvider().theme.get().hue.pri]).toEqual([{ my: { list: [1] } }, 184]);
});

test('each root is an attribute and a property', () => {
  for (const root of 'size space radius time angle color contrast neutral easing sans serif mono'.split(' ')) {
    const provider = createProvider({ attrs: { [root]: 0 } });
    expect([provider[root], `${provider}`]).toEqual([0, expect.stringMatching(`--f-${root}(--dark)?:0;`)]);
    provider[root] = [1, 2];
    expect([provider[root], provider.theme.vars()[`--f-${root}-1`]]).toEqual([[1, 2], '2']);
    provider[root] = null;
    expect([provider[root], provider.theme.vars()]).toEqual([null, createProvider().theme.vars()]);
  }
});

test('the theme sheet appears once a sheet reads it or someone changes it, and before that sheet', () => {
  const hasTheme = (act) => {
    const provider = createProvider({ persist: true, attrs: { scheme: null, size: null } });
    act(provider);
    return `${provider}`.includes('--f-');
  };
  const idle = [
    (p) => p.css(reader),
    (p) => p.theme.all,
    (p) => p.tune({ space: 1 }),
    (p) => (p.scheme = null),
    (p) => p.theme.switch(),
  ];
  const active = [
    (p) => p.use(reader),
    (p) => p.use(),
    (p) => p.remake(reader, () => ({})) && p.use(reader),
    (p) => (p.scheme = 'dark'),
  ];
  expect([idle.some(hasTheme), active.every(hasTheme)]).toEqual([false, true]);
  const provider = createProvider({ layers: ['a'] });
  provider.use(reader);
  expect(`${provider}`).toMatch(/@layer a;.*--f-space:12;.*a\{top/s);
});

test('a listener hears each change once, with the new state in place', () => {
  const provider = createProvider();
  const heard = [];
  provider.subscribe(() => heard.push(`${provider.theme.current} ${provider.scheme} ${provider.space}`));
  for (let twice = 0; twice < 2; twice++) provider.theme.add({}, 'a');
  for (let twice = 0; twice < 2; twice++) provider.theme.switch('a');
  for (let twice = 0; twice < 2; twice++) Object.assign(provider, { scheme: 'dark', space: 1 });
  provider.theme.delete('a');
  expect(heard).toEqual([' null null', 'a null null', 'a dark null', 'a dark 1', ' dark 1']);
});

test('requests do not share themes', () => {
  const [one, other] = [createProvider(), createProvider()];
  for (const provider of [one, other]) provider.use(reader);
  const before = `${other}`;
  one.theme.add({ color: 'teal' }, 'sea');
  Object.assign(one, { scheme: 'dark', space: 1 });
  expect([`${other}`, other.theme.list]).toEqual([before, []]);
});

test('the page state has its documented form', () => {
  const provider = createProvider({ persist: true, attrs: { space: 10, scheme: 'dark' } });
  provider.theme.add({ color: 'teal' }, 'sea');
  provider.theme.switch('sea');
  expect(JSON.parse(/<script.*?>(.*)<\/script>/.exec(`${provider}`)[1])).toEqual({
    v: 1,
    pre: 'f',
    mode: 'a',
    min: false,
    persist: true,
    themes: [
      ['', { space: 10 }],
      ['sea', { color: 'teal' }],
    ],
    theme: 'sea',
    scheme: 'dark',
  });
});

test('tune gives variables for the theme or for one sheet, and drops an unsafe value', () => {
  const warnings = collectWarnings();
  const provider = createProvider();
  const bar = ({ theme }) => ({ a: { order: theme.tuning('a.b c') } });
  expect(provider.tune({ space: [0, 2], radius: '1;top:0', time: Number.NaN })).toEqual({
    '--f-space': '0',
    '--f-space-1': '2',
  });
  expect(provider.css(bar)).toBe(`a{order:var(${Object.keys(provider.tune({ a: { 'b c': 1 } }, bar)).join()});}`);
  expect(warnings).toEqual([expect.stringContaining('"radius"'), expect.stringContaining('"time"')]);
});

test('names and keys reach no prototype', () => {
  const { theme } = createProvider();
  const values = JSON.parse('{"__proto__":{"a":1},"constructor":{"prototype":{"a":1}}}');
  theme.add(values, '__proto__');
  theme.update(() => values);
  expect([{}.a, theme.get().a, theme.all.a, theme.list]).toEqual([undefined, undefined, undefined, ['__proto__']]);
  expect(theme.vars()['--f-__proto__-a']).toBe('1');
});

test('likely mistakes get a warning', () => {
  const warnings = collectWarnings();
  const provider = createProvider({ attrs: { space: '1rem' } });
  provider.theme.add({ card: { radius: '4px' } }, 'sea');
  for (const name of ['sea', '', 'see']) provider.use()[0](`..theme.${name}`);
  expect(warnings).toEqual([
    expect.stringContaining('"space" has a unit'),
    expect.stringMatching(/no theme.*see.*"sea"/),
  ]);
});

const cyclic = {};
cyclic.self = cyclic;

test.each([
  [(p) => p.theme.switch('see'), 'There is no theme "see". Add it first, or use one of ["","sea"].'],
  [(p) => p.theme.switch('constructor'), 'There is no theme "constructor"'],
  [(p) => p.theme.update({ space: 1 }, 'see'), 'There is no theme'],
  [(p) => p.theme.delete('see'), 'There is no theme'],
  [(p) => p.theme.get('see'), 'There is no theme'],
  [(p) => p.theme.vars('see'), 'There is no theme'],
  [(p) => p.theme.delete(''), 'Only a named theme'],
  [(p) => p.theme.add({}), 'Only a named theme'],
  [(p) => p.theme.add('sea', 'sea'), 'must be an object'],
  [(p) => p.theme.update(() => {}), 'must be an object'],
  [(p) => p.theme.update({ space: 1, cyclic }), 'does not contain itself'],
  [(p) => p.theme.update(() => cyclic), 'does not contain itself'],
  [(p) => (p.scheme = 'auto'), 'scheme cannot be "auto"'],
  [() => createProvider({ attrs: { scheme: 'auto' } }), 'scheme cannot be "auto"'],
  [() => appearanceScript({ pre: '"' }), 'cannot be a prefix'],
])('bad input %# is named, and changes nothing', (act, message) => {
  const provider = createProvider();
  provider.theme.add({ space: 2 }, 'sea');
  provider.theme.switch('sea');
  const [before, listener] = [`${provider}`, vi.fn()];
  provider.subscribe(listener);
  expect(() => act(provider)).toThrow(message);
  expect([`${provider}`, listener.mock.calls]).toEqual([before, []]);
});

test('appearanceScript gives a tag, or the code alone', () => {
  expect(appearanceScript({ nonce: 'n' })).toBe(`<script nonce="n">${appearanceScript({ tag: false })}</script>`);
});

test('null undoes an assignment, and uncovers what update() gave', () => {
  const provider = createProvider({ attrs: { time: 1, angle: 2 } });
  provider.theme.update({ space: 20, color: ['red', 'blue'], time: 3 });
  Object.assign(provider, { space: 40, color: 'teal', radius: 4, size: 5 });
  provider.space = 50;
  provider.theme.update((previous) => ({ ...previous, size: 6 }));
  expect(provider.theme.get()).toMatchObject({ space: 50, color: 'teal', radius: 4, size: 6, time: 3, angle: 2 });

  for (const root of ['space', 'space', 'color', 'radius', 'size', 'time', 'angle']) provider[root] = null;
  expect(provider.theme.get()).toMatchObject({
    space: 20,
    color: ['red', 'blue'],
    radius: 8,
    size: 6,
    time: 3,
    angle: 30,
  });
  expect(String(provider)).toContain('--f-space:20;');

  provider.theme.update({ space: null });
  provider.space = null;
  expect(provider.theme.get().space).toBe(12);
});

test('contrast and neutral read as light-dark(), and passing them on changes nothing', () => {
  const { theme } = createProvider();
  const before = theme.vars();
  expect(theme.all['']).toMatchObject({ contrast: 'light-dark(black, white)', neutral: 'light-dark(white, #1b1f1f)' });
  theme.update((previous) => previous);
  theme.add(theme.get(), 'copy');
  expect([theme.vars(), theme.vars('copy')]).toEqual([before, before]);
  theme.update({ neutral: 'gray', $dark: { contrast: 'ivory' } });
  expect(theme.get()).toMatchObject({ contrast: 'light-dark(black, ivory)', neutral: 'gray' });
});

test('a server tells of each theme that is added, and sends the themes again only when their rules change', () => {
  const provider = createProvider();
  let changes = 0;
  provider.subscribe(() => changes++);
  for (const name of ['a', 'b', 'c']) provider.theme.add({ brand: 1 }, name);
  provider.theme.update({ brand: 2 }, 'b');
  expect([changes, provider.flush().match(/brand:\d/g)]).toEqual([4, ['brand:1', 'brand:2', 'brand:1']]);
  provider.theme.update({ brand: '2' }, 'b');
  expect([changes, provider.flush().includes('<style')]).toEqual([4, false]);
});
