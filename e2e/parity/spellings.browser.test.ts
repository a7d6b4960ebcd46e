// Ways of writing styles that libraries built on Emotion use, each through every function that takes a style.
import { createTheme, ThemeProvider as MuiThemeProvider } from '@mui/material';
import { Component } from 'react';
import { describe, expect, test } from 'vitest';
import { original, ours } from './support/libraries.ts';
import { MuiBridge } from './support/MuiBridge.tsx';
import { collect, expectParity, mount, styleOf } from './support/snapshot.ts';

let count = 0;
const unique = () => `css-probe${count++}`;

// oxfmt-ignore
const WAYS = {
  css: ({ h, plain }, style) => h('p', { className: plain.css(style) }),
  'the css prop': ({ h }, style) => h('p', { css: [style] }),
  styled: ({ h, styled }, style) => h(styled.p(style)),
  'a function in styled': ({ h, styled }, style) => h(styled.p`${() => style}`),
  tss: ({ h, tss }, style) => h(() => h('p', { className: tss.useStyles().css(style) })),
  Global: ({ h, Global }, style, name = unique()) => h('p', { className: name }, h(Global, { styles: { [`.${name}`]: style } })),
  injectGlobal: ({ h, plain }, style, name = unique()) => (plain.injectGlobal({ [`.${name}`]: style }), h('p', { className: name })),
  keyframes: ({ h, keyframes }, style) => h('p', { css: { animation: `${keyframes({ from: style })} 9s paused;` } }),
};

// oxfmt-ignore
const STYLES = {
  'a final semicolon': () => ({ color: 'teal;', top: '1px ; ', left: '2px;;', '--a': 'b;', height: ['3px;', 'nope;'] }),
  'a semicolon after a string or !important': () => ({ fontFamily: '"a;";', color: 'teal !important;' }),
  'an empty custom property': () => ({ '--a': '', '--b': ['teal', ''], '--c': ' ', color: 'var(--a, var(--b))', top: 'var(--c, 1px)' }),
  'an empty custom property in a template': ({ css }) => css`--a: ${''}; --b: ${undefined}; --c: ; color: var(--a, var(--b, var(--c, teal)));`,
  'an empty fallback made of comments': () => ({ '--a': 'var(--none,/*!*/ /*!*/)', color: 'var(--a) teal' }),
  colorAdjust: () => ({ colorAdjust: 'exact' }),
  'color-adjust': ({ css }) => css`color-adjust: ${'exact'};`,
};
const PROPERTIES = ['color', 'top', 'left', 'height', 'font-family', '-webkit-print-color-adjust', 'animation-name'];

describe.each(Object.keys(STYLES))('%s means what it does in Emotion', (name) => {
  test.each(Object.keys(WAYS))('in %s', (way) => {
    const warnings = collect('warn');
    expectParity((library) => WAYS[way](library, STYLES[name](library)), original, ours, PROPERTIES);
    expect(warnings.filter((text) => text.includes('effcss'))).toEqual([]);
  });
});

test.each(['Global', 'injectGlobal'])('& at the top of %s stands for nothing', (way) => {
  const build = ({ h, Global, plain }) => {
    const [night, on] = [unique(), unique()];
    const styles = {
      [`.${night} &`]: { top: 1 },
      [`&.${on}`]: { left: 2 },
      '@media all': { [`.${night} &`]: { right: 3 } },
    };
    if (way === 'injectGlobal') plain.injectGlobal(styles);
    return h('p', { className: `${night} ${on}` }, way === 'Global' && h(Global, { styles }));
  };
  expectParity(build, original, ours, ['top', 'left', 'right']);
  expect(styleOf(mount(build(ours)).first())).toMatchObject({ top: '1px', left: '2px', right: '3px' });
});

// oxfmt-ignore
test.each([
  ['—', (tag) => tag`&::after { content: "\2014" }`],
  ['\uf101', (tag) => tag`&::after { content: "\f101" }`],
  ['\ue900', (tag) => tag`top: ${0}; &::after { content: "\e900" }`],
  ['—“`', (tag) => tag`&::after { content: "\2014\\201C\`" }`],
  ['—é', (tag) => tag`&::after { content: "\\2014\u00e9" }`],
])('a template takes the CSS escape for %s', (text, write) => {
  const { h, css, plain, styled } = ours;
  for (const node of [h('p', { className: write(plain.css) }), h('p', { css: write(css) }), h(write(styled.p))]) {
    expect(styleOf(mount(node).first(), '::after').content).toBe(`"${text}"`);
  }
});

test('a string as the css prop, and keyframes in a plain string, simply work', () => {
  const warnings = collect('warn');
  const { h, keyframes } = ours;
  const element = mount(h('p', { css: `animation: ${keyframes({ from: { top: 7 } })} 9s paused` })).first();
  expect([styleOf(element).top, warnings]).toEqual(['7px', []]);
});

// oxfmt-ignore
test.each([
  ['a style as className', /used as a class/, ({ h, css }) => h('p', { className: css({ top: 1 }) })],
  ['a foreign class as css', /Dropped "card"/, ({ h }) => h('p', { css: 'card' })],
  ['an undefined key', /"undefined" was made from undefined/, ({ h }) => h('p', { css: { [undefined]: { top: 1 } } })],
  ['an undefined class in a key', /"& .undefined" was made/, ({ h, styled }) => h(styled.p({ [`& .${undefined}`]: { top: 1 } }))],
  ['keyframes in the style attribute', /never reach the page/, ({ h, styled, keyframes }) => h(styled.p``, { style: { animation: `${keyframes``} 1s` } })],
  ['a style in cx', /cx\(\) got the result/, ({ h, css, plain }) => h('p', { className: plain.cx([css({ top: 1 })]) })],
])('%s gets a warning', (_, message, build) => {
  const warnings = collect('warn');
  mount(build(ours));
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test('ThemeContext gives and takes the theme', () => {
  const build = ({ h, styled, ThemeContext, ThemeProvider }) => {
    class Reader extends Component {
      static contextType = ThemeContext;
      render = () => h('i', { title: JSON.stringify(this.context) });
    }
    const Box = styled.p(({ theme }) => ({ top: theme.top }));
    return h(
      ThemeProvider,
      { theme: { left: 1 } },
      h(Reader),
      h(ThemeContext.Provider, { value: { top: 2 } }, h(Box), h(Reader)),
    );
  };
  expectParity(build, original, ours, ['top']);
});

test("MUI's theme reaches styled through the guide's bridge, and not without", () => {
  const { h, styled } = ours;
  const Box = styled.p(({ theme }) => ({ top: theme.spacing?.(2) }));
  const { container } = mount(
    h(MuiThemeProvider, { theme: createTheme({ spacing: 5 }) }, h(Box), h(MuiBridge, null, h(Box))),
  );
  expect([...container.children].map((element) => styleOf(element).top)).toEqual(['auto', '10px']);
});

test('a class of /css merges into a styled component and wins, where in Emotion the order of tags decides', () => {
  const read = ({ h, styled, plain }) => {
    const className = plain.css({ top: 91 });
    const element = mount(h(styled.p({ top: 92 }), { className })).first();
    return [element.classList.contains(className), styleOf(element).top];
  };
  expect(read(original)[0]).toBe(true);
  expect(read(ours)).toEqual([false, '91px']);
});

test.each(['createMakeStyles', 'createWithStyles', 'createMakeAndWithStyles', 'createTss'])(
  '%s returns TssCacheProvider, which with no value passes through',
  (factory) => {
    const { h, tss, createCache } = ours;
    const { TssCacheProvider } = tss[factory]({ useTheme: () => ({}), useContext: () => ({}) });
    const card = h(() => h('p', { className: tss.useStyles().css({ top: 1 }) }));
    const inner = h(TssCacheProvider, null, card);
    const { container } = mount(
      h('div', null, inner, h(TssCacheProvider, { value: createCache({ key: 'shop' }) }, inner)),
    );
    expect([...container.querySelectorAll('p')].map(({ className }) => className.split('-')[0])).toEqual([
      'css',
      'shop',
    ]);
  },
);
