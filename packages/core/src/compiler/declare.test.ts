import webref from '@webref/css';
import autoprefixer from 'autoprefixer';
import { fork } from 'css-tree';
import postcss from 'postcss';
import { describe, expect, test } from 'vitest';
import { collectWarnings } from '../../test/support/warnings.ts';
import { declare } from './declare.ts';
import { flatten } from './flatten.ts';

const body = (rules) => flatten(rules, 'a').join('').slice(2, -1);
const specification = await webref.listAll();
const properties = specification.properties.filter(({ syntax }) => syntax);

describe('names and numbers', () => {
  test('only lengths get px', () => {
    expect(
      body({ aspectRatio: 2, scale: 2, WebkitLineClamp: 3, fontSizeAdjust: 0.5, '--n': 4, width: 5, top: 0 }),
    ).toBe('aspect-ratio:2;scale:2;-webkit-line-clamp:3;font-size-adjust:0.5;--n:4;width:5px;top:0;');
  });

  test('a number stays plain exactly where the specifications take one', () => {
    const syntaxes = (items) =>
      Object.fromEntries(items.filter((item) => item.syntax).map((item) => [item.name, item.syntax]));
    const { lexer } = fork({ properties: syntaxes(properties), types: syntaxes(specification.types) });
    const takes = (name, value) => {
      try {
        return !!lexer.matchProperty(name, value).matched;
      } catch {
        // The grammar refers to a type that has no formal syntax, so it does not say.
        return undefined;
      }
    };
    const decided = properties.filter(({ name }) => takes(name, '1') || takes(name, '1px'));
    const wrong = decided.filter(({ name }) => declare(name, 1).endsWith(':1;') !== !!takes(name, '1'));
    expect(decided.length).toBeGreaterThan(250);
    expect(wrong.map(({ name }) => name)).toEqual([]);
  });

  test('custom properties keep their case; vendor names get their dash', () => {
    expect(body({ '--brandHue': 200, '--tab-label': '#123', msFlex: 1, MozAppearance: 'none' })).toBe(
      '--brandHue:200;--tab-label:#123;-ms-flex:1;-moz-appearance:none;',
    );
  });

  test('arrays are fallbacks, and absent values emit nothing', () => {
    expect(
      body({ height: [10, null, '1dvh'], top: null, left: undefined, right: false, bottom: true, color: '' }),
    ).toBe('height:10px;height:1dvh;');
  });

  test('a token is a value, whether object or function', () => {
    const token = { [Symbol.toPrimitive]: () => 'var(--a)' };
    expect(body({ top: token, left: Object.assign(() => {}, token) })).toBe('top:var(--a);left:var(--a);');
  });
});

describe('prefixes', () => {
  const prefixer = postcss([autoprefixer({ overrideBrowserslist: ['baseline widely available'] })]);
  const declarationsIn = (css) => css.split(';').filter(Boolean).sort();
  const reference = (name, value) => prefixer.process(`a{${name}:${value};}`).css.slice(2, -1);

  test('copies come first', () => {
    expect(body({ userSelect: 'none', backdropFilter: 'blur(2px)', display: 'flex' })).toBe(
      '-webkit-user-select:none;user-select:none;-webkit-backdrop-filter:blur(2px);backdrop-filter:blur(2px);display:flex;',
    );
  });

  test('every property gets those that autoprefixer gives it', () => {
    // `color-adjust` is the deprecated name of `print-color-adjust`, and autoprefixer renames it.
    const names = properties.map(({ name }) => name).filter((name) => name[0] !== '-' && name !== 'color-adjust');
    const differing = names.filter(
      (name) => `${declarationsIn(declare(name, 'none'))}` !== `${declarationsIn(reference(name, 'none'))}`,
    );
    expect(differing).toEqual([]);
  });

  test.each([
    ['text-decoration', 'underline dotted red'],
    ['width', 'stretch'],
    ['align-items', 'stretch'],
  ])('%s: %s', (name, value) => {
    expect(declarationsIn(declare(name, value))).toEqual(declarationsIn(reference(name, value)));
  });
});

describe('a value stays a value', () => {
  test.each([
    'red;}body{display:none',
    'red;top:0',
    'red}',
    'hover,body{display:none}',
    'red/*',
    '"red',
    '"a\nb"',
    'rgb(0',
    'rgb(0]',
    'red\\',
    'url(a',
    'url(a");}b{c:d}")',
    '\\75rl(a");}b{c:d}")',
    'ur\\6c (a");}b{c:d}")',
    'my-url(a")',
    NaN,
    () => 'red',
  ])('%j is dropped with one warning, and its neighbours stay', (value) => {
    const warnings = collectWarnings();
    for (let time = 0; time < 2; time++) expect(body({ top: 0, color: value, left: 0 })).toBe('top:0;left:0;');
    expect(warnings).toEqual([expect.stringContaining('Dropped the value of "color"')]);
  });

  test.each([
    '"};"',
    `'it\\'s'`,
    'url(data:image/gif;base64,R0//)',
    'URL(https://a.test/*/}.png)',
    'url( "a)b;" )',
    'url(a\\).png)',
    'a /* ; */ b',
    '[a] 1fr [b]',
    'if(media(print): 1; else: 2)',
  ])('%s is kept', (value) => expect(declare('content', value)).toBe(`content:${value};`));

  test('a custom property may hold a block, or nothing', () => {
    expect(body({ '--a': '{b:c}', '--d': '' })).toBe('--a:{b:c};--d: ;');
  });

  test('a key that is no property is dropped', () => {
    const warnings = collectWarnings();
    expect(body({ 'a:b;}c{d': 'e', top: 0 })).toBe('top:0;');
    expect(warnings).toEqual([expect.stringContaining('not a property name')]);
  });
});

test('a misspelt property gets one warning, with the likely name', () => {
  const warnings = collectWarnings();
  body({
    bakgroundColor: 'red',
    a: { bakgroundColor: 'blue' },
    '--colr': 1,
    WebkitAppearance: 'none',
    fontDisplay: 'swap',
  });
  expect(warnings).toEqual(['[effcss] "bakgroundColor" is not a CSS property. Did you mean "background-color"?']);
});
