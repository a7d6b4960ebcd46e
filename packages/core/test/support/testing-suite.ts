// What `@effcss/core/testing` does for makers, in every kind of DOM.
import { afterEach, describe, expect, onTestFinished, test } from 'vitest';
import { createProvider, defineSheet, recipe, slotRecipe } from '../../src/index.ts';
import { treeCss, treeRecipe } from '../../src/internal/adapter.ts';
import { createSerializer, matchers } from '../../src/testing/index.ts';
import { add } from './page.ts';

expect.extend(matchers);
afterEach(() => document.body.replaceChildren());

/** What a snapshot of `value` holds. */
function print(value, options?) {
  const markup = (node, ...rest) => {
    if (serializer.test(node)) return serializer.serialize(node, { indent: '  ' }, '', 0, [], markup);
    const attributes = [...(node.attributes ?? [])].map(({ name, value }) => ` ${name}="${value}"`);
    const inner = [...node.childNodes].map((child) => markup(child, ...rest)).join('');
    return node.localName ? `<${node.localName}${attributes.toSorted().join('')}>${inner}</${node.localName}>` : inner;
  };
  const serializer = createSerializer(options);
  return markup(value);
}

function open(options = {}) {
  const provider = createProvider(options);
  onTestFinished(() => provider.dispose());
  return provider;
}

const cardWith =
  (color, more = () => ({})) =>
  (utils) => {
    const { select, at } = utils;
    const before = more(utils);
    const fade = at.keyframes({ from: { opacity: 0 } });
    const gap = at.property({ syn: '<length>', ini: '1px' });
    return {
      ...before,
      ...fade,
      ...gap,
      [select('card')]: { color, margin: 0, gap, ...fade(), ':hover': { color: 'blue' } },
      [select('card.wide:')]: { margin: 2, '@media (min-width: 40em)': { margin: 3 } },
      [`${select('card.wide:')} ${select('card.title')}`]: { top: 1 },
      [`${select('card.dark:')} ${select('card.title')}`]: { top: 2 },
      [`${select('card')}${select('card.dark:')}`]: { color: 'black', ':hover': { color: 'gray' } },
    };
  };
const card = cardWith('#F00');

function mountCard(provider, maker = card, resolver = 'cx', parent = document.body) {
  const element = add(parent, provider[resolver](maker, 'card.wide:'));
  add(element, provider[resolver](maker, 'card.title'), 'h2');
  return element;
}

const SETUPS = {
  classes: (maker) => mountCard(open(), maker),
  attributes: (maker) => mountCard(open(), maker, 'dx'),
  'short classes': (maker) => mountCard(open({ attrs: { min: true } }), maker),
  'short attributes': (maker) => mountCard(open({ attrs: { min: true, pre: 'My-App' } }), maker, 'dx'),
  'a name and a layer': (maker) =>
    mountCard(open({ attrs: { min: true } }), defineSheet(maker, { name: '2 up', layer: 'ui' })),
  text: (maker) => mountCard(open({ insert: 'text', attrs: { pre: 'app-' } }), maker),
  'a shadow root': (maker) => {
    const target = add(document).attachShadow({ mode: 'open' });
    return mountCard(open({ target }), maker, 'cx', target);
  },
  "a server's tags": (maker) => {
    const [provider, container] = [createProvider({ emulate: true }), document.createElement('div')];
    const element = mountCard(provider, maker, 'dx', container);
    container.insertAdjacentHTML('afterbegin', String(provider));
    return element;
  },
  'plain CSS, as extraction leaves': (maker) => {
    const provider = createProvider({ emulate: true });
    add(document, {}, 'style').textContent = provider.css(maker, undefined, 'c');
    return mountCard(provider, maker);
  },
};

describe.each(Object.entries(SETUPS))('with %s', (_, mount) => {
  test('the matcher finds what applies, as it was written', () => {
    const element = mount(card);
    expect(element).toHaveStyleRule('color', '#F00');
    expect(element).toHaveStyleRule('margin', '2px');
    expect(element).toHaveStyleRule('margin', '3px', { media: '(min-width:40em)' });
    expect(element).toHaveStyleRule('color', 'blue', { target: ':hover' });
    expect(element).toHaveStyleRule('top', '1px', { target: /[ ]/ });
    expect(element.firstChild).toHaveStyleRule('top', '1px');
    expect(element).not.toHaveStyleRule('top', expect.anything());
    expect(element).not.toHaveStyleRule('color', expect.anything(), { media: 'print' });
    expect(element.firstChild).not.toHaveStyleRule('color', expect.anything());
  });

  test('an edit changes only its own line of the snapshot', () => {
    const unrelated = ({ select, at }) => ({ ...at.keyframes({ to: { top: 0 } }), [select('other')]: { top: 0 } });
    const before = print(mount(card));
    expect(before).toContain('color: #F00;');
    expect(before).not.toContain('black');
    expect(print(mount(cardWith('teal', unrelated)))).toBe(before.replace('#F00', 'teal'));
  });
});

test('a snapshot has the rules, their definitions and the markup', () => {
  expect(print(mountCard(open()))).toBe(`@property --sheet-0_0 {
  syntax: "<length>";
  inherits: true;
  initial-value: 1px;
}

@keyframes sheet-0_1 {
  from {
    opacity: 0;
  }
}

.sheet-0-card {
  color: #F00;
  margin: 0;
  gap: var(--sheet-0_0);
  animation-name: sheet-0_1;
}

.sheet-0-card:hover {
  color: blue;
}

.sheet-0-card_wide-- {
  margin: 2px;
}

@media (min-width: 40em) {
  .sheet-0-card_wide-- {
    margin: 3px;
  }
}

.sheet-0-card_wide-- .sheet-0-card_title {
  top: 1px;
}

<div class="sheet-0-card sheet-0-card_wide--"><h2 class="sheet-0-card_title"></h2></div>`);
});

test('a snapshot does not depend on what other tests have used', () => {
  const badge = ({ select }) => ({ [select('badge')]: { left: 0 } });
  const mount = (provider) => {
    const element = mountCard(provider, card, 'dx');
    add(element, provider.cx(badge, 'badge'));
    return element;
  };
  const first = open();
  const alone = print(mount(first));
  first.dispose();

  const second = open();
  second.dx(badge, 'badge');
  second.cx(card, 'card');
  expect(print(mount(second))).toBe(alone);
});

test('references, tuned variables and scopes have stable names, and other names stay', () => {
  const provider = open();
  const bar = ({ select, ref, theme }) => ({
    [select('bar')]: { width: theme.tuning('done'), '@scope (.slot)': { p: { top: 0 } } },
    [`${select('bar')} :not(${ref(card, 'card')})`]: { left: 0 },
  });
  const [variable] = Object.keys(provider.tune({ done: 1 }, bar));
  const element = add(document, { class: `text-decoration ${provider.cx(bar, 'bar')}`, style: `${variable}: 1` });
  const before = element.outerHTML;
  const printed = print(element, { classNameReplacer: (_, index) => `s${index}` });

  expect(printed).toContain('width: var(--s0-done);');
  expect(printed).toContain('@scope (:is(.s0-bar) .slot) {\n  p {');
  expect(printed).toContain('.s0-bar :not(.s1-card) {');
  expect(printed).toContain('<div class="text-decoration s0-bar" style="--s0-done: 1">');
  expect(element.outerHTML).toBe(before);
});

test('a shadow root prints its content, and our tags are left out', () => {
  const target = add(document).attachShadow({ mode: 'open' });
  const provider = open({ target, insert: 'text' });
  add(target, treeCss(provider).css({ top: 0 }), 'p');
  expect(print(target)).toBe('.emotion-0 {\n  top: 0;\n}\n\n<p class="emotion-0"></p>');
  expect(print(target, { includeStyles: false })).toBe('<p class="emotion-0"></p>');
});

test('layers count before specificity, and specificity before order', () => {
  const provider = open({ layers: ['base', 'theme'] });
  const sheet = (layer, rules) => defineSheet(({ select }) => ({ [select('a')]: rules }), { layer });
  const sheets = [
    sheet(undefined, { '&&': { right: 1 }, top: 1, right: 2 }),
    sheet('theme', { top: 2, left: 1 }),
    sheet('base', { '&&': { top: 3, left: 2 }, '@container (width > 0)': { top: 4 } }),
  ];
  const element = add(document, sheets.map((each) => provider.cx(each, 'a')).join(' '));
  for (const property of ['top', 'left', 'right']) expect(element).toHaveStyleRule(property, '1px');
  expect(element).toHaveStyleRule('top', '4px', { media: '@container (width > 0)' });

  provider.off(sheets[0]);
  expect(element).toHaveStyleRule('top', '2px');
});

test('a failure says what was found, and anything but an element is an error', () => {
  const element = mountCard(open());
  expect(() => expect(element).toHaveStyleRule('color', 'red')).toThrow(
    'Expected color to be:\n  red\nbut it is:\n  #F00',
  );
  expect(() => expect(element).toHaveStyleRule('left', 0, { media: 'print' })).toThrow('sets left under print');
  expect(() => expect(null).not.toHaveStyleRule('top', 0)).toThrow('got null. Pass one DOM element');
  expect(() => expect([element]).toHaveStyleRule('top', 0)).toThrow('got an array');
});

describe('recipes', () => {
  const mount = (color, provider = open()) => {
    const icon = slotRecipe({ slots: ['root', 'mark'], base: { mark: { top: 1 } } });
    const button = recipe({
      name: 'button',
      base: { color, margin: 0, [icon.slots.mark]: { left: 1 } },
      variants: { size: { s: { margin: 1 }, l: { margin: 2, ':hover': { margin: 3 } }, xl: { margin: 4 } } },
      compoundVariants: [{ size: 'l', css: { color: 'blue' } }],
      conditions: { wide: '@media (min-width: 40em)' },
    });
    treeRecipe(provider, button)({ size: 's' });
    const element = add(document.body, treeRecipe(provider, button)({ size: { base: 'l', wide: 'xl' } }));
    add(element, treeRecipe(provider, icon)().mark, 'i');
    return element;
  };

  test('the matcher finds the winner among the base, values and compounds', () => {
    const element = mount('red');
    expect(element).toHaveStyleRule('color', 'blue');
    expect(element).toHaveStyleRule('margin', '2px');
    expect(element).toHaveStyleRule('margin', '3px', { target: ':hover' });
    expect(element).toHaveStyleRule('margin', '4px', { media: '(min-width: 40em)' });
    expect(element.firstChild).toHaveStyleRule('top', '1px');
    expect(element.firstChild).toHaveStyleRule('left', '1px');
  });

  test('a snapshot has the rules of the chosen values, under names that outlast an edit', () => {
    const printed = print(mount('red'));
    expect(printed).toContain(
      '<div class="recipe-0-button recipe-0-button-size-l recipe-0-button-size-xl--wide recipe-0-button-0"><i class="recipe-1__mark">',
    );
    expect(printed.match(/(margin|top|left): \w+/g).join()).toBe(
      'margin: 0,left: 1px,margin: 2px,margin: 3px,margin: 4px,top: 1px',
    );
    document.body.replaceChildren();
    expect(print(mount('teal'))).toBe(printed.replace('red', 'teal'));
  });
});
