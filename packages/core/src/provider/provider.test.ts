import { expect, test, vi } from 'vitest';
import { createProvider, useStyleProvider } from '../index.ts';

const colored =
  (color) =>
  ({ select }) => ({ [select('a')]: { color } });
const [red, blue] = [colored('red'), colored('blue')];

test('a server gets a new provider each time, unless it asks for the global one', () => {
  expect(useStyleProvider()).not.toBe(useStyleProvider());
  expect(useStyleProvider({ global: true })).toBe(useStyleProvider({ global: true }));
});

test('interleaved requests each hold their own sheets, and reads repeat', () => {
  const [one, other] = [createProvider(), createProvider()];
  one.use(red);
  other.use(blue, red);
  one.remake(colored('green'), red);
  expect(`${one}`).toBe(`${one}`);
  expect(`${one}`.match(/color:\w+/g)).toEqual(['color:green']);
  expect(`${other}`.match(/color:\w+/g)).toEqual(['color:blue', 'color:red']);
});

test('flush gives each rule once, and leaves toString whole', () => {
  const provider = createProvider();
  provider.use(red);
  expect(provider.flush()).toMatch(/^<style.*color:red.*<script/);
  expect(provider.flush()).toBe('');
  provider.use(red, blue);
  expect(provider.flush()).toMatch(/^<style[^>]*>[^{]*\{color:blue;\}<\/style>$/);
  expect(`${provider}`).toMatch(/color:red.*color:blue/s);
});

test('the nonce is on every tag, as text; noscript leaves the state out', () => {
  const provider = createProvider({ nonce: '"><b>' });
  provider.use(red);
  expect(`${provider}`.match(/<\w+[^>]* nonce="&#34;&#62;&#60;b&#62;">/g)).toHaveLength(2);
  expect(`${createProvider({ noscript: true })}`).toBe('');
});

test('css registers nothing', () => {
  const provider = createProvider();
  expect(provider.css(red, 'k')).toBe('[data-k~="a"]{color:red;}');
  expect(provider.css(red, undefined, 'c')).toBe(`.${createProvider().cx(red, 'a')}{color:red;}`);
  expect([provider.makers, provider.status(red)]).toEqual([{}, false]);
});

test('remake with one argument runs the maker again, on this provider only', () => {
  let color = 'red';
  const maker = (utils) => colored(color)(utils);
  const [provider, other] = [createProvider(), createProvider()];
  const before = provider.cx(maker, 'a');
  color = 'blue';
  provider.remake(maker);
  expect([provider.cx(maker, 'a'), other.cx(maker, 'a')]).toEqual([before, before]);
  expect([`${provider}`.match(/color:\w+/g), `${other}`.match(/color:\w+/g)]).toEqual([['color:blue'], ['color:red']]);
});

test('a sheet switched off before its first use stays off', () => {
  const provider = createProvider();
  provider.off(red);
  provider.use(red);
  expect(`${provider}`).not.toContain('color:red');
  provider.on(red);
  expect(`${provider}`).toContain('color:red');
});

test('a listener hears of changes until it leaves', () => {
  const provider = createProvider();
  const listener = vi.fn();
  const leave = provider.subscribe(listener);
  provider.use(red, red);
  provider.off(red);
  provider.off(red);
  leave();
  provider.on(red);
  expect(listener).toHaveBeenCalledTimes(2);
});

test('settings are read-only', () => {
  const provider = createProvider({ attrs: { pre: 'app', min: true, mode: 'c' } });
  expect(provider).toMatchObject({ pre: 'app', min: true, mode: 'c' });
  expect(() => (provider.pre = 'x')).toThrow(TypeError);
});

test.each([
  [() => createProvider({ attrs: { pre: '1"' } }), '"1"" cannot be a prefix'],
  [() => createProvider({ attrs: { mode: 'class' } }), 'mode cannot be "class"'],
  [() => createProvider({ insert: 'speedy' }), 'insert cannot be "speedy"'],
  [() => createProvider({ layers: ['a;'] }), 'not a layer name'],
  [() => createProvider({ target: null }), 'target cannot be null'],
  [() => createProvider().off('nope'), 'No sheet has the key "nope"'],
  [() => createProvider().css(red, 'a{'), 'cannot be a key'],
  [() => createProvider().attach(null), 'attach()'],
])('bad input %# is named', (act, message) => expect(act).toThrow(message));
