import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createProvider } from '../index.ts';
import { tokenOf } from './paths.ts';

const maker = ({ select }) => ({ [select('card')]: { top: 0 } });
const provider = createProvider({ attrs: { mode: 'a' } });
const [resolver] = provider.use(maker);
const [attribute] = Object.keys(resolver.list());
const namesOf = (...paths) => paths.map(tokenOf).join(' ');

describe('paths', () => {
  test.each([
    [['card.header'], ['card.header']],
    [['card.header.bg:primary'], ['card.header', 'card.header.bg:primary']],
    [
      ['w:m', 'card.hidden:'],
      ['w:m', 'card', 'card.hidden:'],
    ],
    [
      ['w:1.5', 'card.at:a.b:c'],
      ['w:1.5', 'card', 'card.at:a.b:c'],
    ],
    [
      ['card', false, null, undefined, 'card.a:1', 'card.a:1'],
      ['card', 'card.a:1'],
    ],
  ])('%j', (paths, given) => expect(resolver.list(...paths).$).toBe(namesOf(...given)));

  test('the empty string of a false condition is skipped in a list', () => {
    expect(provider.cx(maker, '', 'card', [''], 0)).toBe(provider.cx(maker, 'card'));
  });
});

describe('objects', () => {
  test.each([
    [{ card: { header: { bg: 'primary' } } }, ['card.header', 'card.header.bg:primary']],
    [{ card: { header: {} } }, ['card.header']],
    [{ card: { a: true, b: '' } }, ['card', 'card.a:', 'card.b:']],
    [{ card: { a: false, b: null, c: undefined } }, ['card']],
    [{ pad: 0, card: undefined }, ['pad:0']],
    [{}, []],
  ])('%j', (value, given) => {
    for (let time = 0; time < 2; time++) expect(resolver.obj(value).$).toBe(namesOf(...given));
  });

  test('"full" gives every node on the way', () => {
    expect(resolver.obj({ a: { b: { c: { m: 1 } } } }, 'full').$).toBe(namesOf('a', 'a.b', 'a.b.c', 'a.b.c.m:1'));
  });

  test('a getter may resolve while its object is walked', () => {
    const card = {
      a: 1,
      get b() {
        return resolver.list('card').$ && 2;
      },
    };
    expect(resolver.obj({ card }).$).toBe(namesOf('card', 'card.a:1', 'card.b:2'));
  });

  test('a cycle is an error', () => {
    const value = {};
    value.card = value;
    expect(() => resolver.obj(value)).toThrow('contain themselves');
    expect(resolver.list('card').$).toBe('card');
  });

  test('names stay right past the size of the cache', () => {
    for (let n = 0; n < 25_000; n += 1) resolver.obj({ card: { n } });
    expect(resolver.obj({ card: { n: 1 } }).$).toBe(namesOf('card', 'card.n:1'));
  });
});

describe('BEM', () => {
  const logo = namesOf('card.logo', 'card.logo.w:s');

  test('a string, a list, an object and a chain agree', () => {
    expect(resolver('card.logo.w.s').$).toBe(logo);
    expect(resolver(['card.logo', false, 'card.logo.w.s']).$).toBe(logo);
    expect(resolver({ card: { logo: { w: 's' } } }).$).toBe(logo);
    expect(resolver().b('card').e('logo').m({ w: 's' }).$).toEqual({ [attribute]: logo });
  });

  test('the empty element is the block itself', () => {
    const rounded = namesOf('card', 'card.rounded:');
    expect(resolver('card..rounded').$).toBe(rounded);
    expect(resolver({ card: { '': { rounded: true } } }).$).toBe(rounded);
    expect(resolver().b('card').m({ rounded: '' }).$.$).toBe(rounded);
  });

  test('with no block there is still an element', () => {
    expect(resolver('..w.s').$).toBe(`${resolver('').$} ${namesOf('w:s')}`);
    expect(resolver('').$).not.toBe('');
    expect(resolver('.logo').$).not.toBe(resolver('logo').$);
  });

  test('a chain can be continued in several ways', () => {
    const card = resolver().b('card');
    expect([card.e('logo').$.$, card.$.$]).toEqual([namesOf('card.logo'), 'card']);
  });
});

describe('results', () => {
  test('spread as the attribute alone, and print as HTML', () => {
    const result = resolver.list('card', 'q:"><b>');
    expect({ ...result }).toEqual({ [attribute]: result.$ });
    expect(`${result}`).toBe(`${attribute}="${result.$}"`);
    expect(result.$).toMatch(/^[-\w ]+$/);
    expect(
      Object.keys(
        createProvider({ attrs: { mode: 'c' } })
          .use(maker)[0]
          .list('card'),
      ),
    ).toEqual(['class']);
  });

  test('join skips falsy results and loses nothing', () => {
    expect(provider.cx.join('a b', false, null, '', 'b c')).toBe('a b c');
    const joined = provider.dx.join(provider.dx(maker, 'card.a:1'), null, provider.dx(maker, 'card.b:2'), { id: 'x' });
    expect(joined).toEqual({ [attribute]: namesOf('card', 'card.a:1', 'card.b:2'), id: 'x' });
  });
});

test('different paths never share a name', async () => {
  const word = fc.string({ unit: fc.constantFrom(...'ab12-_ /ö😀'), minLength: 1, maxLength: 3 });
  const value = fc.string({ unit: fc.constantFrom(...'a1-_.:2df'), maxLength: 5 });
  const path = fc
    .tuple(fc.array(word, { minLength: 1, maxLength: 3 }), fc.option(value))
    .map(([nodes, chosen]) => nodes.join('.') + (chosen === null ? '' : `:${chosen}`));
  const paths = new Set([
    ...(await fc.sample(path, { seed: 1, numRuns: 20_000 })),
    'a.b',
    'a-b',
    'a_b',
    'w:1.5',
    'w:1-5',
    'a--b',
    'a:b',
  ]);
  expect(new Set([...paths].map(tokenOf)).size).toBe(paths.size);
});
