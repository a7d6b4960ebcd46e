// Where we differ from the originals on purpose. The migration guides list each of these.
import { StrictMode, Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { original, ours } from './support/libraries.ts';
import { collect, mount, styleOf } from './support/snapshot.ts';

const probe = (h, props, type = 'p') => h(type, { id: 'probe', ...props });

// oxfmt-ignore
const CASES = [
  ['hashes that collide in Emotion', 'width', '179px', '203px', ({ h, plain: { css } }) =>
    (css({ width: 179, height: 99 }), probe(h, { className: css({ width: 203, height: 88 }) }))],
  ['a key that starts with : and has &', 'top', 'auto', '1px', ({ h }) =>
    h('div', { className: 'night' }, probe(h, { css: { ':where(.night) &': { top: 1 } } }))],
  ['an at-rule in capitals', 'top', 'auto', '1px', ({ h }) => probe(h, { css: { '@MEDIA all': { top: 1 } } })],
  ['a number that takes no unit', 'math-depth', '0', '2', ({ h }) => probe(h, { css: { mathDepth: 2 } })],
  ['a value that ends its declaration', 'top', '1px', 'auto', ({ h }) => probe(h, { css: { color: 'red; top: 1px' } })],
  ['such a value in a template', 'top', '1px', 'auto', ({ h, css }) => probe(h, { css: css`color: ${'red; top: 1px'};` })],
  ['an address in a custom property', 'top', 'auto', '1px', ({ h }) => probe(h, { css: { '--link': 'https://a.test', top: 1 } })],
  ['a class after a dot', 'top', 'auto', '1px', ({ h, plain: { css } }) => {
    const child = css({ left: 77 });
    return h('div', { className: css`.${child} { top: 1px }` }, probe(h, { className: child }));
  }],
  ['a third class after a media rule, in tss', 'top', '2px', '3px', ({ h, tss }) => h(() => {
    const { css, cx } = tss.useStyles();
    return probe(h, { className: cx(cx(css({ '@media all': { top: 1 } }), css({ top: 2 })), css({ top: 3 })) });
  })],
];

test.each(CASES)('%s', (_, property, theirs, expected, build) => {
  collect('warn');
  collect('error');
  const read = (library) => styleOf(mount(build(library)).container.querySelector('#probe')).getPropertyValue(property);
  const isSupported = property !== 'math-depth' || CSS.supports('math-depth', '2');
  expect([read(original), read(ours)]).toEqual(isSupported ? [theirs, expected] : ['', '']);
});

describe('beyond the originals', () => {
  const { h, styled, Global, createCache, CacheProvider, ThemeProvider, tss } = ours;

  test('$ props style a component and never reach it', () => {
    const Inner = ({ className, ...others }) => h('p', { className, title: Object.keys(others).join() });
    const Box = styled(Inner, { shouldForwardProp: () => true })(({ $top }) => ({ top: $top }));
    const element = mount(h(Box, { $top: 1, size: 1 })).first();
    expect([styleOf(element).top, element.title]).toEqual(['1px', 'size']);
  });

  test('a selector that two components share is reported, and a label parts them', () => {
    const warnings = collect('warn');
    const [Labelled, Other] = [styled('u', { label: 'Mark' })``, styled.u``];
    const { container } = mount(h(styled.p({ [Labelled]: { top: 1 } }), null, h(Labelled), h(Other)));
    expect([...container.querySelectorAll('u')].map((element) => styleOf(element).top)).toEqual(['1px', 'auto']);
    expect(warnings).toEqual([]);
    styled.p({ [Other]: { top: 1 } });
    expect(`${styled.u``}`).toBe(`${Other}`);
    expect(warnings).toEqual([expect.stringMatching(/Styled\(u\) is used as a selector.*label/)]);
  });

  test('a Global that never commits adds nothing, and one in StrictMode leaves', () => {
    const global = h(Global, { styles: { body: { top: 81 } } });
    const Waits = () => {
      throw new Promise(() => {});
    };
    mount(h(Suspense, null, global, h(Waits)));
    expect(styleOf(document.body).top).toBe('auto');
    const { unmount } = mount(h(StrictMode, null, global));
    expect(styleOf(document.body).top).toBe('81px');
    unmount();
    expect(styleOf(document.body).top).toBe('auto');
  });

  test('3,000 styles mounted one by one take few tags', () => {
    const tags = document.querySelectorAll('style').length;
    const { render, first } = mount(null);
    collect('warn');
    for (let top = 1000; top < 4000; top++) render(h('i', { css: { top, zIndex: 1 } }));
    expect(styleOf(first()).top).toBe('3999px');
    expect(document.querySelectorAll('style').length - tags).toBeLessThan(12);
  });

  const Bar = styled('i', { label: 'Bar' })(({ $width }) => ({ width: $width }));
  const useBar = tss.tss.withName('Meter').create(({ width }) => ({ root: { width } }));
  test.each([
    ['Bar', (width) => h(Bar, { $width: width })],
    ['The css prop "min-width;"', (minWidth) => h('i', { css: { minWidth } })],
    ['The styles hook of Meter', (width) => h(() => h('i', { className: useBar({ width }).classes.root }))],
  ])('%s is reported once it has made 200 classes', (name, build) => {
    const warnings = collect('warn');
    const { render } = mount(null);
    for (let count = 0; count < 400; count++) render(build(count % 199));
    expect(warnings).toEqual([]);
    for (const width of [199, 200]) render(build(width));
    expect(warnings).toEqual([expect.stringMatching(new RegExp(`${name} has made 200 classes.*CSS variables`))]);
  });

  test.each([
    [() => createCache({}), /needs a key/],
    [() => createCache({ key: 'a', stylisPlugins: [() => {}] }), /"stylisPlugins".*logical properties/],
    [() => createCache({ key: 'a', insertionPoint: document.body }), /"insertionPoint".*container or prepend/],
    [() => CacheProvider({ value: original.createCache({ key: 'a' }) }), /Import createCache from/],
    [() => styled(undefined), /check its import/],
    [() => renderToString(h(ThemeProvider, { theme: () => null })), /got no theme/],
    [() => tss.createWithStyles({ useTheme: () => ({}) }).withStyles.getClasses({}), /withStyles\(\) wraps/],
  ])('a mistake names its fix: %s', (make, message) => {
    expect(make).toThrow(message);
  });
});
