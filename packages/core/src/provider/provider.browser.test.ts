import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { add, openProvider, rulesIn, sheetsIn, styleOf } from '../../test/support/page.ts';
import { createProvider, defineSheet, useStyleProvider } from '../index.ts';

const card = ({ select }) => ({ [select('card')]: { top: 1 }, [select('card.size:s')]: { left: 2 } });
const topOf =
  (top) =>
  ({ select }) => ({ [select('box')]: { top } });
const bodyColor = (color) => () => ({ body: { color } });

describe.each([{}, { min: true }])('names with %j', (attrs) => {
  test('one maker styles classes and attributes, and keeps its place', async () => {
    const { page, provider } = await openProvider({ attrs });
    const byClass = add(page, provider.cx(card, 'card.size:s'));
    const later = provider.dx(topOf(5), 'box');
    const byAttribute = add(page, { ...provider.dx(card, { card: { size: 's' } }), ...later });
    expect(styleOf(byClass)).toMatchObject({ top: '1px', left: '2px' });
    expect(styleOf(byAttribute)).toMatchObject({ top: '5px', left: '2px' });
  });

  test.each(['cx', 'dx'])('any value works through %s', async (method) => {
    const paths = [
      'w:1/2',
      'w:-1',
      'größe:ä',
      'w:a b',
      'w:1.5',
      'w:1-5',
      'a.b',
      'a-b',
      '2xl',
      'w:"\\',
      'w:😀',
      'w:A',
      'w:a',
    ];
    const maker = ({ each, select }) => each(paths, (order, path) => ({ [select(path)]: { order: order + 1 } }));
    const { page, provider } = await openProvider({ attrs });
    const orders = paths.map((path) => styleOf(add(page, provider[method](maker, path))).order);
    expect(orders).toEqual(paths.map((_, order) => `${order + 1}`));
  });

  test('ref matches another sheet, however that is used', async () => {
    const bar = ({ select, ref }) => ({ [`${select('bar')} > ${ref(card, 'card.size:s')}`]: { top: 7 } });
    const { page, provider } = await openProvider({ attrs });
    const parent = add(page, provider.cx(bar, 'bar'));
    const children = [provider.cx(card, 'card.size:s'), provider.dx(card, 'card.size:s'), provider.cx(card, 'card')];
    expect(children.map((child) => styleOf(add(parent, child)).top)).toEqual(['7px', '7px', '1px']);
  });

  test('BEM selectors match their resolver', async () => {
    const maker = ({ bem }) => ({
      [bem('')]: { order: 1 },
      [bem('..w.s')]: { top: 1 },
      [bem('card')]: { order: 2, '&-wide': { order: 3 } },
      [bem('card..rounded')]: { top: 2 },
    });
    const { page, provider } = await openProvider({ attrs });
    const [resolver] = provider.use(maker);
    expect(styleOf(add(page, resolver('..w.s')))).toMatchObject({ order: '1', top: '1px' });
    expect(styleOf(add(page, resolver('card..rounded')))).toMatchObject({ order: '2', top: '2px' });
    expect(styleOf(add(page, `${provider.cx(maker, 'card')}-wide`)).order).toBe('3');
  });

  test('a remake styles elements already rendered, also by new selectors', async () => {
    const { page, provider } = await openProvider({ attrs });
    const element = add(page, provider.cx(card, 'card.size:l'));
    const next = ({ select }) => ({ [select('card.size:l')]: { left: 9 }, [select('card')]: { right: 3 } });
    const resolver = provider.remake(next, card);
    expect(styleOf(element)).toMatchObject({ top: 'auto', left: '9px', right: '3px' });
    expect(styleOf(add(page, resolver.list('card'))).right).toBe('3px');
    expect(provider.cx(next, 'card.size:l')).toBe(element.className);
    expect(styleOf(add(page, provider.cx(card, 'card')))).toMatchObject({ top: '1px', right: 'auto' });
    expect(styleOf(element).left).toBe('9px');
  });
});

describe.each(['tag', 'text', 'adopted'])('insert: %s', (insert) => {
  test('remake, off and on keep the order', async () => {
    const { page, provider } = await openProvider({ insert });
    const [first, second, third] = [topOf(1), topOf(2), topOf(3)];
    const element = add(page, [first, second, third].map((maker) => provider.cx(maker, 'box')).join(' '));
    provider.remake(({ select }) => ({ a: { top: 0 }, [select('box')]: { top: 4 } }), second);
    expect(styleOf(element).top).toBe('3px');
    provider.off(third);
    expect([styleOf(element).top, provider.status(third)]).toEqual(['4px', false]);
    provider.off(Object.keys(provider.makers)[1]);
    expect(styleOf(element).top).toBe('1px');
    provider.on(third, Object.keys(provider.makers));
    expect([styleOf(element).top, provider.status(third)]).toEqual(['3px', true]);
    provider.dispose();
    expect([rulesIn(page), page.head.childNodes.length]).toEqual([[], 0]);
  });

  test('a global rule follows each edit, and goes when deleted', async () => {
    const { page, provider } = await openProvider({ insert });
    let previous;
    const colors = ['red', 'blue', 'red', undefined].map((color) => {
      const next = bodyColor(color);
      provider.remake(next, previous);
      previous = next;
      return styleOf(page.body).color;
    });
    expect(colors).toEqual(['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(255, 0, 0)', 'rgb(0, 0, 0)']);
  });

  test('unknown rules are skipped, and a late import applies', async () => {
    const { page, provider } = await openProvider({ insert });
    const foreign = () => ({ '::-moz-range-thumb': { top: 0 }, '::-ms-thumb': { top: 0 }, body: { top: 1 } });
    const importing = (name) => () => ({
      body: { left: 2 },
      '@import': `url("data:text/css,body{${name}:3px;left:3px}")`,
    });
    const late = importing('right');
    provider.use(foreign, late, () => ({ body: { order: 4 } }));
    await expect.poll(() => styleOf(page.body)).toMatchObject({ top: '1px', left: '2px', right: '3px', order: '4' });
    provider.off(late);
    provider.remake(importing('bottom'), foreign);
    await expect
      .poll(() => styleOf(page.body))
      .toMatchObject({ top: 'auto', right: 'auto', bottom: '3px', order: '4' });
  });

  test('3,000 sheets take few stylesheets', async () => {
    const { page, provider } = await openProvider({ insert });
    const classes = Array.from({ length: 3000 }, (_, top) => provider.cx(topOf(top), 'box'));
    expect(sheetsIn(page).length).toBeLessThan(10);
    expect(styleOf(add(page, `${classes[2999]} ${classes[5]}`)).top).toBe('2999px');
  });
});

test('only "text" shows its rules in the DOM', async () => {
  const texts = [];
  for (const insert of ['tag', 'text']) {
    const { page, provider } = await openProvider({ insert });
    provider.use(bodyColor('red'));
    texts.push(page.head.textContent);
  }
  expect(texts).toEqual(['', 'body{color:red;}']);
});

test('CSS text gives the same styles however it was saved', async () => {
  const plain = '@media all {\n  body { top: 1px; font-family: "Café"; }\n}\nbody { left: 2px; }';
  const saved = `\uFEFF@charset "utf-8";\n${plain.replace('@media', '@MEDIA').replaceAll('; }', ' }')}`.replaceAll(
    '\n',
    '\r\n',
  );
  const [expected, actual] = await Promise.all([openProvider(), openProvider()]);
  expected.provider.use(() => plain);
  actual.provider.use(() => saved);
  expect(rulesIn(expected.page)).toHaveLength(2);
  expect(rulesIn(actual.page)).toEqual(rulesIn(expected.page));
});

test('layers decide the winner, whatever the order of use', async () => {
  const { page, provider } = await openProvider({ layers: ['base', 'ui'] });
  provider.use(defineSheet(bodyColor('red'), { layer: 'ui' }), defineSheet(bodyColor('blue'), { layer: 'base' }));
  expect(styleOf(page.body).color).toBe('rgb(255, 0, 0)');
});

test.each([
  [false, '1px'],
  [true, '8px'],
])('with prepend %s the winner is %s', async (prepend, top) => {
  const { page, provider } = await openProvider({ prepend }, { head: '<style>.own{top:8px}</style>' });
  expect(styleOf(add(page, `own ${provider.cx(card, 'card')}`)).top).toBe(top);
});

test('constructed sheets follow remake, off and on', () => {
  const provider = createProvider({ emulate: true, attrs: { mode: 'c' } });
  const host = add(document);
  onTestFinished(() => host.remove());
  const root = host.attachShadow({ mode: 'open' });
  const [first, next] = [topOf(1), topOf(2)];
  root.adoptedStyleSheets = provider.stylesheets([first]);
  const style = styleOf(add(root, provider.cx(first, 'box')));
  const steps = [() => {}, () => provider.remake(next, first), () => provider.off(next), () => provider.on(next)];
  expect(steps.map((step) => (step(), style.top))).toEqual(['1px', '2px', 'auto', '2px']);
  expect(provider.stylesheets()).toEqual([...root.adoptedStyleSheets]);
  expect(document.querySelector('[data-effcss]')).toBeNull();
});

test('the page has one shared provider, until it is disposed', () => {
  const shared = useStyleProvider();
  const listener = vi.fn();
  shared.subscribe(listener);
  const element = add(document, shared.cx(card, 'card'));
  onTestFinished(() => element.remove());
  expect([useStyleProvider(), styleOf(element).top, listener.mock.calls.length]).toEqual([shared, '1px', 1]);
  shared.dispose();
  expect(styleOf(element).top).toBe('auto');
  expect(useStyleProvider()).not.toBe(shared);
  useStyleProvider().cx(card, 'card');
  expect([styleOf(element).top, listener.mock.calls.length]).toEqual(['1px', 1]);
  useStyleProvider().dispose();
});
