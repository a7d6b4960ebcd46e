import { describe, expect, test } from 'vitest';
import { collectWarnings } from '../../test/support/warnings.ts';
import { css as moduleCss, injectGlobal } from '../css.ts';
import { createProvider } from '../index.ts';
import { hostOf, treeCss } from '../internal/adapter.ts';
import { textOf } from '../registry/entry.ts';
import { compileText } from './compile-text.ts';
import { createKeyframes } from './keyframes.ts';

/** The CSS that `make` adds to a new provider, with `.c` for the class that it returns. */
function compile(make) {
  const provider = createProvider();
  const className = make(treeCss(provider)).split(' ').at(-1);
  const rules = [...hostOf(provider).registry.entries.values()].map(textOf);
  return rules.at(-1).replaceAll(className, 'c');
}

describe('objects', () => {
  test.each([
    [{ width: 5, aspectRatio: 2, '--brandHue': 200 }, '.c{width:5px;aspect-ratio:2;--brandHue:200;}'],
    [{ '&:hover': { top: 1 }, top: 0 }, '.c{top:0;}.c:hover{top:1px;}'],
    [{ ':focus': { top: 0 }, ':where(.night) &': { top: 1 } }, '.c:focus{top:0;}:where(.night) .c{top:1px;}'],
    [{ '&::after': { '.night &': { top: 0 } } }, '.night .c::after{top:0;}'],
    [{ '&:is(a, b), &[title="R&D, x"]': { top: 0 } }, '.c:is(a, b),.c[title="R&D, x"]{top:0;}'],
    [{ '@future (x)': { top: 0 } }, '@future (x){.c{top:0;}}'],
    [{ userSelect: 'none', display: 'flex' }, '.c{-webkit-user-select:none;user-select:none;display:flex;}'],
    [{ height: ['100vh', '100dvh'], top: null, left: false }, '.c{height:100vh;height:100dvh;}'],
    [{ a: [{ top: 0 }, false, { left: 0 }] }, '.c a{top:0;left:0;}'],
    [{ label: { top: 0 } }, '.c label{top:0;}'],
    [{ '--link': '//a.test', '--block': '{a:b}', top: 0 }, '.c{--link://a.test;--block:{a:b};top:0;}'],
    [{ '@font-face': [{ src: 'url(a)' }, { src: 'url(b)' }] }, '@font-face{src:url(a);}@font-face{src:url(b);}'],
    [{ top: 0, '@import': 'url(a.css)' }, '@import url(a.css);.c{top:0;}'],
  ])('%j', (style, expected) => {
    expect(compile(({ css }) => css(style))).toBe(expected);
  });

  test('labels show in the class, and different styles get different classes', () => {
    const { css } = treeCss(createProvider());
    expect(css({ label: 'My card', top: 0 })).toMatch(/^css-\w{10}-My_card$/);
    expect(css({ '--tab-label': '#123' })).toMatch(/^css-\w{10}$/);
    expect(css({ width: 179, height: 99 })).not.toBe(css({ width: 203, height: 88 }));
  });

  test('a cycle, a bad key and a function are errors that name the fix', () => {
    const { css } = treeCss(createProvider());
    const cycle = {};
    cycle.a = cycle;
    expect(() => css(cycle)).toThrow(/remove the cycle/);
    expect(() => css({ 'a{}b': { top: 0 } })).toThrow(/not one selector list/);
    expect(() => css(() => ({ top: 0 }))).toThrow(/only in styled/);
  });
});

describe('text', () => {
  const WHOLE = `/* it's at https://a.test */ background:url(data:image/gif;base64,R0//); content:"};"; top:0`;

  test.each([
    [WHOLE, '.c{background:url(data:image/gif;base64,R0//);content:"};";top:0;}'],
    ["top: 0; // it's {\n left: 0; // last", '.c{top:0;left:0;}'],
    [
      '\ufeff@charset "utf-8";\r\nCOLOR: red;\r\n@MEDIA print { .é { top: 0 } }',
      '.c{color:red;}@MEDIA print{.c .é{top:0;}}',
    ],
    ['label:hover { top: 0 } label: name;', '.c label:hover{top:0;}'],
    ['@keyframes k { from { top: 0 } }', '@keyframes k{from{top:0;}}'],
    ['user-select: none', '.c{-webkit-user-select:none;user-select:none;}'],
  ])('%j', (text, expected) => {
    expect(compile(({ css }) => css(text))).toBe(expected);
  });

  test.each([
    ['top: 0;\n  a { top: 0;', /line 2, column 3 .*not closed/],
    ['top: 0;\n/* one\ntwo */\n }', /line 4, column 2 .*closes nothing/],
    ['top: 0; width: calc(1px;', /line 1, column 9 .*unbalanced/],
  ])('%j is reported with its position', (text, message) => {
    expect(() => compile(({ css }) => css(text))).toThrow(message);
  });

  // oxfmt-ignore
  test('holes take values, mixins, classes and selectors', () => {
    const result = compile(({ css }) => {
      const base = css({ left: 0 });
      return css`${base} ${'right: 0;'} ${{ bottom: 0 }} top: ${0}; /* ${'z-index: 1;'} */ color: ${'red;'};
        background: url(${'//a.test/x'}); margin-${'top'}: ${2}px; .${base} & { top: 1px }`;
    });
    expect(result).toMatch(
      /^\.c\{left:0;right:0;bottom:0;top:0;color:red;background:url\(\/\/a.test\/x\);margin-top:2px;\}\.css-\w+ \.c\{top:1px;\}$/,
    );
  });
});

// oxfmt-ignore
test.each(['red;}body{display:none', 'red;position:fixed', 'a{b:c}', 'red/*', '"', 'url(', '\\'])(
  'the value %j is dropped, and its neighbours stay',
  (value) => {
    const warnings = collectWarnings();
    expect(compile(({ css }) => css({ top: 0, color: value, left: 0 }))).toBe('.c{top:0;left:0;}');
    expect(compile(({ css }) => css`top: 0; color: ${value}; left: 0`)).toBe('.c{top:0;left:0;}');
    expect(warnings).toHaveLength(2);
  },
);

test('cx merges our classes so that the later wins, and keeps the others', () => {
  const { css, cx } = treeCss(createProvider());
  const one = css({ top: 0 });
  expect(cx('a', [false, { b: true, c: false }], one, null, 'constructor')).toBe(`a b ${one} constructor`);
  expect(compile(({ css, cx }) => cx(css({ top: 1 }), 'plain', css({ top: 2 })))).toBe('.c{top:1px;top:2px;}');
});

test('keyframes inside a string come along once, and a forged one stays a value', () => {
  const provider = createProvider();
  const { css } = treeCss(provider);
  const fade = createKeyframes([{ from: { opacity: 0 } }]);
  css({ animation: `${fade} 1s` });
  css({ animationName: fade });
  collectWarnings();
  css({ animation: '_EMO_animation-x_@keyframes animation-x{}body{top:0}_EMO_' });
  const html = provider.toString();
  expect(html.match(/@keyframes/g)).toHaveLength(1);
  expect(html).toContain(`animation:${fade.name} 1s;`);
  expect(html).toContain(`animation-name:${fade.name};`);
  expect(html).not.toContain('body');
});

test('interleaved requests get their own styles and those of modules, on every read', () => {
  const [first, second] = [createProvider(), createProvider()];
  const shared = moduleCss({ color: 'teal' });
  injectGlobal({ html: { margin: 0 } });
  const merged = treeCss(first).cx(shared, treeCss(first).css({ top: 11 }));
  treeCss(second).css({ top: 22 });
  for (const provider of [first, second]) {
    expect(provider.toString()).toContain(`.${shared}{color:teal;}\fhtml{margin:0;}`);
    expect(provider.flush()).toBe(provider.toString());
    expect(provider.flush()).toBe('');
  }
  expect(first.toString()).toContain(`.${merged}{color:teal;top:11px;}`);
  expect(first.toString()).not.toContain('22px');
  expect(second.toString()).not.toContain('11px');
});

test('a provider always gives the same functions, which still work after dispose', () => {
  const provider = createProvider();
  const functions = treeCss(provider);
  functions.css({ top: 33 });
  provider.dispose();
  expect(treeCss(provider)).toBe(functions);
  functions.css({ top: 33 });
  expect(provider.toString()).toContain('33px');
});

test.each([
  ['.night &{top:0}', '.night{top:0;}'],
  ['&.on, .night &:not(.day){top:0}', '.on,.night :not(.day){top:0;}'],
  ['@media print{.night &{&:hover, p{top:0}}}', '@media print{.night:hover,.night p{top:0;}}'],
  ['&, a{top:0} &{top:0;p{top:0}} top:0', 'a{top:0;}'],
  [':root, [title="&"]{top:0}', ':root,[title="&"]{top:0;}'],
  ['@scope (.a){& > p{top:0}}', '@scope (.a){& > p{top:0;}}'],
])('at the top of the global style %s, & stands for nothing', (text, expected) => {
  expect(compileText(text).join('')).toBe(expected);
});
