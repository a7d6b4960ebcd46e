import { createContext, createElement as h, useContext } from 'react';
import { describe, expect, test } from 'vitest';
import { original, ours } from './support/libraries.ts';
import { expectParity, mount, styleOf } from './support/snapshot.ts';

const ThemeContext = createContext({ gap: 7 });
const useTheme = () => useContext(ThemeContext);
const themed = (value, ...children) => h(ThemeContext.Provider, { value }, ...children);

// oxfmt-ignore
const CASES = {
  'makeStyles: an object': ({ createMakeStyles }) => {
    const useStyles = createMakeStyles({ useTheme }).makeStyles()({ root: { top: 1, '& b': { top: 2 } }, empty: {} });
    return h(() => h('p', { className: useStyles().classes.root, title: Object.keys(useStyles().classes).join() }, h('b')));
  },
  'makeStyles: the theme and params, as they change': ({ createMakeStyles }) => {
    const useStyles = createMakeStyles({ useTheme }).makeStyles({ name: { Card: 0 } })((theme, { top, box }) => ({ root: { gap: theme.gap, top, left: box?.left } }));
    const Card = (props) => h('p', { className: useStyles(props).classes.root, title: useStyles(props).classes.root.split('-').slice(2).join() });
    const page = (gap, props) => themed({ gap }, h(Card, props), h(Card, { top: 9 }));
    return [page(1, { top: 1 }), page(1, { top: '1em' }), page(2, { top: 1 }), page(2, { box: { left: 3 } }), page(2, { box: { left: 4 } })];
  },
  'makeStyles: nested references survive cx and other params': ({ createMakeStyles }) => {
    const useStyles = createMakeStyles({ useTheme }).makeStyles()((_, top, classes) => ({
      root: { [`& .${classes.icon}`]: { color: 'blue', top }, [`& .${classes.bare}`]: { left: 1 } },
      icon: { color: 'red', right: top },
    }));
    const Icon = () => {
      const { classes, css, cx } = useStyles(2);
      return h('i', { className: cx(classes.icon, classes.bare, css({ bottom: 1 })) });
    };
    return h(() => h('div', null, h('p', { className: useStyles(1).classes.root }, h(Icon)), h(Icon)));
  },
  'makeStyles: two hooks of the same rule names keep their references apart': ({ createMakeStyles }) => {
    const [useA, useB] = ['red', 'blue'].map((color) => createMakeStyles({ useTheme }).makeStyles()((_, __, classes) => ({ root: { [`& .${classes.icon}`]: { color } }, icon: {} })));
    return h(() => h('p', { className: useA().classes.root }, h('i', { className: useA().classes.icon }), h('i', { className: useB().classes.icon })));
  },
  'makeStyles: props.classes and theme overrides': ({ createMakeStyles }) => {
    const { makeStyles, useStyles: useTools } = createMakeStyles({ useTheme });
    const useStyles = makeStyles({ name: 'Card' })({ root: { top: 1, left: 1, right: 1 } });
    const Card = (props) => {
      const { classes } = useStyles(undefined, { props, ownerState: { by: 5 } });
      return h('p', { className: classes.root }, h('b', { className: classes.extra }));
    };
    const styleOverrides = { root: ({ ownerState, size }) => ({ right: ownerState.by, bottom: size }) };
    return themed({ components: { Card: { styleOverrides } } }, h(() => h(Card, { size: 6, classes: { root: useTools().css({ left: 2, right: 2 }), extra: 'x' } })));
  },
  'cx: a later class beats an earlier media rule': ({ useStyles }) =>
    h(() => {
      const { css, cx } = useStyles();
      const [a, b] = [css({ '@media all': { gap: 1, top: 1 } }), css({ gap: 2 })];
      return h('div', null, h('i', { className: cx(a, 'x', b) }), h('i', { className: cx(b, { [a]: true }) }));
    }),
  'withStyles: a tag, with props and a media query': ({ createWithStyles }) => {
    const Link = createWithStyles({ useTheme }).withStyles('a', (theme, { href }) => ({ root: { gap: theme.gap, top: href.length }, '@media all': { root: { left: 1 } } }));
    return h(Link, { href: '#abc', className: 'x' }, 'text');
  },
  'withStyles: components, classes and getClasses': ({ createMakeAndWithStyles }) => {
    const { withStyles, useStyles } = createMakeAndWithStyles({ useTheme });
    const Lone = withStyles(({ className }) => h('p', { className }), { root: { top: 1, left: 1 } });
    const Parts = withStyles((props) => {
      const classes = withStyles.getClasses(props);
      return h('p', { className: classes.root }, h('b', { className: classes.title }), h('i', { className: props.className }));
    }, { root: { top: 1, left: 1 }, title: { top: 3, left: 3 } });
    return h(() => {
      const className = useStyles().css({ top: 2 });
      return h('div', null, h(Lone, { className }), h(Parts, { className, classes: { title: className } }), h(Parts));
    });
  },
  'createTss: context, params, nested selectors, overrides and a plugin': ({ createTss }) => {
    const { tss } = createTss({
      useContext: () => ({ theme: useTheme() }),
      usePlugin: ({ classes, css, cx, name, lift }) => ({ classes: { ...classes, root: cx(classes.root, name, css({ bottom: lift })) } }),
    });
    const useStyles = tss.withName('Card').withParams().withNestedSelectors().create(({ theme, top, classes }) => ({
      root: { gap: theme.gap, top, [`& .${classes.icon}`]: { color: 'blue' } },
      icon: { left: 1 },
    }));
    const Card = ({ top }) => {
      const { classes, theme } = useStyles({ top, lift: 4, classesOverrides: { icon: 'x' } });
      return h('p', { className: classes.root, title: theme.gap }, h('i', { className: classes.icon }));
    };
    return [h(Card, { top: 1 }), h(Card, { top: 2 })];
  },
  'GlobalStyles and keyframes': ({ GlobalStyles, keyframes, tss }) => {
    const useStyles = tss.create({ root: { animation: `${keyframes`from { top: 3px }`} 9s paused` } });
    const Page = ({ global }) => h('p', { className: `g ${useStyles().classes.root}` }, global && h(GlobalStyles, { styles: { '.g': { left: 2 } } }));
    return [h(Page, { global: true }), h(Page)];
  },
};

describe('the same result as tss-react', () => {
  test.each(Object.keys(CASES))('%s', (name) => expectParity(CASES[name], original.tss, ours.tss));
});

describe.each([
  ['tss-react', original.tss, original.createCache],
  ['EffCSS', ours.tss, ours.createCache],
  ["EffCSS on Emotion's cache", ours.tss, original.createCache],
])('%s', (_, { createMakeStyles, TssCacheProvider, keyframes }, createCache) => {
  const rules = { root: { top: 51, animationName: keyframes({ to: { top: 0 } }) } };

  test.each(['option', 'provider'])('a cache given as %s gets the rules', (way) => {
    const container = mount(h('div')).first().attachShadow({ mode: 'open' });
    const cache = createCache({ key: 'shop', container, speedy: false });
    const useStyles = createMakeStyles({ useTheme, cache: way === 'option' ? cache : undefined }).makeStyles()(rules);
    const card = h(() => h('p', { className: useStyles().classes.root }));
    const element = mount(way === 'option' ? card : h(TssCacheProvider, { value: cache }, card)).first();
    expect(element.className).toMatch(/^shop-\w+-root$/);
    expect(styleOf(element).top).toBe('auto');
    expect(styleOf(container.appendChild(element.cloneNode())).top).toBe('51px');
    expect(container.textContent).toContain(`@keyframes ${styleOf(container.lastChild).animationName}`);
  });

  test('classes, css and cx keep their identity while params and overrides are equal', () => {
    const useStyles = createMakeStyles({ useTheme }).makeStyles()((_, { top }) => ({ root: { top } }));
    const results = [];
    const Card = ({ top }) => (results.push(useStyles({ top }, { props: { classes: { root: 'x' } } })), null);
    const { render } = mount(h(Card, { top: 1 }));
    render(h(Card, { top: 1 }));
    render(h(Card, { top: 2 }));
    for (const name of ['classes', 'css', 'cx']) expect(results[1][name]).toBe(results[0][name]);
    expect(results[2].classes).not.toEqual(results[0].classes);
  });
});
