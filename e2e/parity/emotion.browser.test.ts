import { Component, createRef, forwardRef, memo, version } from 'react';
import { describe, expect, test } from 'vitest';
import { original, ours } from './support/libraries.ts';
import { expectParity, mount, styleOf } from './support/snapshot.ts';

test('runs on the React that its project names', () => {
  expect(version.split('.')[0]).toBe(import.meta.env.REACT_MAJOR ?? '19');
});

const Passes = ({ className, children, ...others }) =>
  ours.h('p', { className, 'data-props': Object.keys(others).join() }, children);

// oxfmt-ignore
const CASES = {
  'css: an object, with numbers, fallbacks and nesting': ({ h, plain: { css } }) =>
    h('div', { className: css({ '& b': { top: 2 }, padding: 3, lineHeight: 2, zIndex: 3, '--n': 4, height: ['9px', 'nope'], '::after': { content: '"a"' } }) }, h('b')),
  'css: a template, with comments, mixins and classes': ({ h, plain: { css } }) => {
    const base = css`color: red; top: 1px`;
    return h('div', { className: css`
      ${base}; // it's a comment
      ${{ left: 2 }} ${false} ${null} ${'right: 3px;'} /* bottom: ${4}px; */
      padding: ${0} ${5}px;
      margin-${'top'}: 6px;
      color: ${undefined};
      @media (min-width: ${1}px) { color: blue; > b { color: green } }
    ` }, h('b'));
  },
  'css: declarations are lifted above nested rules': ({ h, plain: { css } }) =>
    h('div', { className: css({ '@media all': { color: 'red' }, color: 'blue', '&': { top: 1 }, top: 2 }) }),
  'css: arrays, labels, and a class as a nested value': ({ h, plain: { css } }) =>
    h('div', { className: css([{ top: 1, label: 'a' }, [false, { top: 2, b: css({ left: 3 }) }]], { right: 4 }) }, h('b')),
  'cx: the later wins, but not over a media rule': ({ h, plain: { css, cx } }) => {
    const [a, b] = [css({ color: 'red', '@media all': { gap: 1 } }), css({ color: 'blue', gap: 2 })];
    return h('div', null, h('i', { className: cx(b, 'x', a) }), h('i', { className: cx([a, { [b]: true, y: true, z: false }]) }));
  },
  'keyframes and injectGlobal': ({ h, plain: { css, keyframes, injectGlobal }, styled }) => {
    const scope = styled === ours.styled ? 'css-ours' : 'css-original';
    injectGlobal(`.${scope} { b { color: teal } }`);
    const fade = keyframes`from { opacity: 0.2 } 50%, to { opacity: 0.7 }`;
    return h('div', { className: scope }, h('b', { className: css({ animation: `${fade} 9s paused` }) }));
  },

  'css prop: objects, templates, lists and the theme': ({ h, css, ThemeProvider }) =>
    h(ThemeProvider, { theme: { gap: 7 } },
      h('i', { css: { top: 1 }, id: 'a' }), h('i', { css: css`top: 2px;` }), h('i', { css: undefined, className: 'x' }),
      h('i', { css: [{ top: 3 }, false, (theme) => ({ gap: theme.gap })] })),
  "css prop: a parent's beats the child's own": ({ h }) => {
    const Child = (props) => h('p', { css: { color: 'red', top: 1 }, ...props });
    return h('div', null, h(Child), h(Child, { css: { color: 'blue' }, className: 'x' }));
  },
  'keyframes in templates, strings, values and nested styles': ({ h, css, keyframes, styled }) => {
    const move = (top) => keyframes({ from: { top }, to: { top: 0 } });
    const Moving = styled.i`animation: ${({ by }) => css`${move(by)} 9s paused`};`;
    return h('div', null,
      h('i', { css: css`animation: ${move(1)} 9s paused;` }),
      h('i', { css: { animation: `${move(2)} 9s paused, ${move(3)} 9s paused` } }),
      h('i', { css: [css({ animationName: move(4) }), { animationDuration: '9s', animationPlayState: 'paused' }] }),
      h(Moving, { by: 5 }));
  },
  'ClassNames': ({ h, ClassNames, ThemeProvider }) =>
    h(ThemeProvider, { theme: { gap: 7 } }, h(ClassNames, null, ({ css, cx, theme }) =>
      h('i', { className: cx('x', css({ gap: 1, top: 1 }), css`gap: ${theme.gap}px;`) }))),
  'themes nest, by object and by function': ({ h, ThemeProvider, useTheme, withTheme }) => {
    const Hook = () => h('i', { title: JSON.stringify(useTheme()) });
    const Wrapped = withTheme(Object.assign(({ theme }) => h('i', { title: JSON.stringify(theme) }), { size: 's' }));
    return h('div', { id: Wrapped.size }, h(Hook), h(ThemeProvider, { theme: { a: 1, b: 1 } },
      h(ThemeProvider, { theme: { b: 2 } }, h(Hook), h(Wrapped), h(Wrapped, { theme: { own: 1 } })),
      h(ThemeProvider, { theme: ({ a }) => ({ c: a }) }, h(Hook))));
  },
  'Global: follows its styles, loses to classes, and leaves': ({ h, Global, ThemeProvider }) => {
    const page = (color, twice?) => h(ThemeProvider, { theme: { color } },
      h('i', { className: 'g', css: { top: 31 } }),
      color && h(Global, { styles: (theme) => ({ '.g': { color: theme.color, top: 2 } }) }),
      twice && h(Global, { styles: { '.g': { color: 'red', top: 2 } } }));
    return [page('red'), page('blue'), page('red', true), page('blue', true), page(null, true), page(null), page('green')];
  },

  'styled: prop functions, the theme, and updates': ({ h, css, styled, ThemeProvider }) => {
    const Box = styled.div`
      color: ${({ tone }) => tone};
      gap: ${({ theme }) => theme.gap}px;
      ${({ wide }) => wide && css`width: ${({ wide }.wide)}px;`}
      ${() => () => ({ top: 1 })}
    `;
    const page = (props, gap) => h(ThemeProvider, { theme: { gap } }, h(Box, props));
    return [page({ tone: 'red' }, 1), page({ tone: 'blue', wide: 9 }, 2), page({ theme: { gap: 3 } }, 1), page({ tone: 'red' }, 1)];
  },
  'styled: objects and functions as arguments': ({ h, styled }) =>
    h(styled('a')({ top: 1, left: 1 }, ({ by }) => ({ top: by }), [{ right: 3 }, ({ by }) => ({ bottom: by })]), { by: 2 }),
  'styled: only DOM props reach a tag': ({ h, styled }) =>
    h('div', null,
      h(styled.a``, { href: '#a', primary: true, isOpen: true, 'data-x': 1, 'aria-label': 'a', tabIndex: 2, theme: {} }),
      h(styled.svg``, { viewBox: '0 0 1 1', variant: 'x' }, h(styled.circle``, { r: 1, strokeWidth: 2 }))),
  'styled: a component gets all but the theme': ({ h, styled }) =>
    h(styled(memo(Passes))({ top: 1 }), { primary: true, as: 'b', theme: {}, className: 'x' }),
  'styled: as': ({ h, styled }) => {
    const Box = styled.div({ top: 1 });
    return h('div', null, h(Box, { as: 'a', href: '#a', primary: true }), h(Box, { as: Passes, primary: true }));
  },
  'styled: extending, and through a wrapper': ({ h, styled }) => {
    const Base = styled.b({ color: 'red', top: 1 });
    const Wrapper = (props) => h(Base, props);
    return h('div', null, h(styled(Wrapper)({ color: 'green' })), h(styled(Base)`color: blue;`), h(Base, { css: { top: 2 } }));
  },
  'styled: shouldForwardProp is inherited and narrowed': ({ h, styled }) => {
    const Base = styled(Passes, { shouldForwardProp: (name) => name !== 'a' })({ top: 1 });
    const Narrow = styled(Base, { shouldForwardProp: (name) => name !== 'b' })({ left: 1 });
    const Tag = styled('i', { shouldForwardProp: (name) => name === 'custom' })({});
    const props = { a: 1, b: 1, c: 1 };
    return h('div', null, h(Base, props), h(styled(Base)``, props), h(Narrow, props), h(Tag, { custom: 'x', id: 'y', as: 'b' }));
  },
  'styled: withComponent': ({ h, styled }) => {
    const Base = styled('b', { label: 'Base' })`top: ${({ by }) => by}px;`;
    return h('div', { title: Base.displayName + styled.i``.displayName }, h(Base.withComponent('a'), { by: 2, href: '#a', foo: 1 }), h(Base.withComponent(Passes), { by: 3 }));
  },
  // Emotion's compiler plugin would write these targets.
  'styled: components as selectors': ({ h, styled }) => {
    const options = styled === ours.styled ? undefined : { target: 'css-icon' };
    const Icon = styled('i', options)({ color: 'red' });
    const A = styled.div`${Icon} { color: blue } > ${Icon}:last-child { top: 1px }`;
    const B = styled.div({ [Icon]: { color: 'green' }, [`& ${Icon}`]: { left: 1 } });
    return h('div', null, h(Icon), h(A, null, h('i'), h(Icon, { css: { right: 1 } })), h(B, null, h(Icon)));
  },
  'createCache: key, prepend and speedy': ({ h, createCache, CacheProvider }) =>
    h(CacheProvider, { value: createCache({ key: 'shop', prepend: true, speedy: false }) },
      h('style', null, '.late { top: 2px }'), h('i', { className: 'late', css: { top: 1, left: 1 } })),
};

describe('the same result as Emotion', () => {
  test.each(Object.keys(CASES))('%s', (name) => expectParity(CASES[name], original, ours));
});

describe.each([
  ['Emotion', original],
  ['EffCSS', ours],
])('%s', (_, { h, styled, withTheme, createCache, CacheProvider }) => {
  test('refs reach elements and instances', () => {
    class Instance extends Component {
      render = () => null;
    }
    const Forwards = forwardRef((props, ref) => h('u', { ...props, ref }));
    const types = [styled.a``, styled(Forwards)``, styled(Instance)``, withTheme(Instance)];
    const refs = [...types, 'b'].map(() => createRef());
    mount([...types.map((type, key) => h(type, { key, ref: refs[key] })), h('b', { key: 'b', css: {}, ref: refs[4] })]);
    expect(refs.map(({ current }) => current.localName ?? current.constructor)).toEqual([
      'a',
      'u',
      Instance,
      Instance,
      'b',
    ]);
  });

  test("a cache's options put labelled rules in a shadow root, with a nonce", () => {
    const container = mount(h('div')).first().attachShadow({ mode: 'open' });
    const value = createCache({ key: 'shop', container, nonce: 'n0', speedy: false });
    const element = mount(h(CacheProvider, { value }, h('i', { css: { top: 41, label: 'dot' } }))).first();
    expect(element.className).toMatch(/^shop-\w+-dot$/);
    expect(styleOf(element).top).toBe('auto');
    expect(styleOf(container.appendChild(element.cloneNode())).top).toBe('41px');
    expect(container.querySelector('style').nonce).toBe('n0');
    expect(container.querySelector('style').textContent).toContain('top:41px');
  });
});
