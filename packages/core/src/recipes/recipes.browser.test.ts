import { describe, expect, onTestFinished, test } from 'vitest';
import { add, openPage, openProvider, rulesIn, styleOf } from '../../test/support/page.ts';
import { treeCss } from '../adapter/tree-css.ts';
import { treeRecipe } from '../adapter/tree-recipe.ts';
import { createProvider, recipe, slotRecipe, useStyleProvider } from '../index.ts';

const conditions = { wide: '@media (width >= 500px)', huge: '@media (width >= 5000px)' };

const buttonOptions = (more = {}) => ({
  base: { top: 1, left: 1 },
  variants: { size: { s: { top: 2 }, l: { top: 3 } }, loud: { true: { left: 2 }, false: { left: 3 } } },
  compoundVariants: [{ size: ['l'], loud: true, css: { left: 4 } }],
  defaultVariants: { size: 's' },
  conditions,
  ...more,
});
const button = recipe(buttonOptions());

const lookOf = (element) => [styleOf(element).top, styleOf(element).left].map((text) => parseInt(text)).join();

/** A page with a provider, and a function that gives the look of a new element with a recipe's classes. */
async function open(options?, pageOptions?) {
  const { page, provider } = await openProvider(options, pageOptions);
  const on = (made) => treeRecipe(provider, made);
  return { page, provider, on, look: (made, props?, parent = page) => lookOf(add(parent, on(made)(props))) };
}

test('values, defaults, booleans, conditions and compounds choose the styles', async () => {
  const { look } = await open();
  const cases = [
    [{ size: 'l', loud: true }, '3,4'],
    [undefined, '2,3'],
    [{ size: null, loud: null }, '1,1'],
    [{ size: undefined, loud: true }, '2,2'],
    [{ size: { huge: 'l' }, loud: { huge: true } }, '2,3'],
    [{ size: { wide: 'l' }, loud: true }, '3,4'],
    [{ size: { base: 'l', wide: 's' } }, '2,3'],
    [{ size: { wide: 'l' }, loud: { huge: true } }, '3,3'],
    [{ size: { base: null, huge: 'l' } }, '1,3'],
  ];
  expect(cases.map(([props]) => [props, look(button, props)])).toEqual(cases);
});

test('a default may be conditional, and a given value takes the place of its conditions', async () => {
  const { look } = await open();
  const box = recipe(buttonOptions({ defaultVariants: { size: { base: 's', wide: 'l' }, loud: { huge: true } } }));
  expect([{}, { size: 's' }, { size: { huge: 'l' } }].map((props) => look(box, props))).toEqual(['3,3', '2,3', '2,3']);
});

test('a compound follows two conditions on ancestors, however these nest', async () => {
  const { page, look } = await open();
  const box = recipe(buttonOptions({ conditions: { a: '.a &', b: '.b &' } }));
  const parents = [add(page, 'a b'), add(add(page, 'a'), 'b'), add(add(page, 'b'), 'a'), add(page, 'b')];
  const looks = parents.map((parent) => look(box, { size: { a: 'l' }, loud: { b: true } }, parent));
  expect(looks).toEqual(['3,4', '3,4', '3,4', '2,2']);
});

test('a recipe overrides what it extends, in its own order', async () => {
  const { look } = await open();
  const big = recipe({
    extend: button,
    base: { top: 5 },
    variants: { size: { s: { left: 6, top: 6 }, 9: { top: 9 } } },
  });
  const calls = [{ size: null }, {}, { size: { wide: 9 } }, { size: 'l', loud: true }];
  expect(calls.map((props) => look(big, props))).toEqual(['5,3', '6,3', '9,3', '3,4']);
});

test('each slot gets its own styles, with conditions and compounds', async () => {
  const { page, on } = await open();
  const card = slotRecipe({
    slots: ['root', 'icon'],
    base: { root: { top: 1, left: 1 }, icon: { top: 2, left: 2 } },
    variants: { size: { l: { icon: { top: 3 } } } },
    compoundVariants: [{ size: 'l', css: { root: { left: 4 } } }],
    conditions,
  });
  const looks = (made, props) => Object.values(on(made)(props)).map((name) => lookOf(add(page, name)));
  expect(looks(card, { size: { wide: 'l' } })).toEqual(['1,4', '3,2']);
  expect(looks(card, { size: { huge: 'l' } })).toEqual(['1,1', '2,2']);
  const panel = slotRecipe({ extend: card, slots: ['title'], base: { title: { top: 5, left: 5 }, root: { top: 6 } } });
  expect(looks(panel, { size: 'l' })).toEqual(['6,4', '3,2', '5,5']);
});

test('recipes and slots are selectors in recipes, makers and css', async () => {
  const { page, provider, on } = await open();
  const card = slotRecipe({ slots: ['root', 'icon'] });
  const inner = { [`${button} &`]: { top: 7 }, [`${card} ${card.slots.icon} &`]: { left: 8 } };
  const parent = add(add(add(page, on(card)().root), on(card)().icon), on(button)());
  const { css } = treeCss(provider);
  const names = [
    on(recipe({ base: inner }))(),
    provider.cx(({ select }) => ({ [select('a')]: inner }), 'a'),
    css(inner),
    css`
      ${button} & {
        top: 7px;
      }
      ${card.slots.icon} & {
        left: 8px;
      }
    `,
  ];
  expect(names.map((name) => lookOf(add(parent, name)))).toEqual(names.map(() => '7,8'));
  expect(names.map((name) => styleOf(add(page, name)).top)).toEqual(names.map(() => 'auto'));
});

test('two recipes that share a style keep the places of their first uses', async () => {
  const { page, on } = await open();
  const shared = { top: 1 };
  const [first, second, third] = [
    recipe({ variants: { on: { true: shared } } }),
    recipe({ base: { top: 2 } }),
    recipe({ base: shared }),
  ].map(on);
  first();
  const names = [`${second()} ${third()}`, `${second()} ${first({ on: true })}`];
  expect(names.map((name) => styleOf(add(page, name)).top)).toEqual(['1px', '2px']);
});

test('layers order recipes, whichever variants are used', async () => {
  const inLayer = (layer, top) => recipe({ layer, variants: { on: { true: { top } } } });
  const [one, two] = [inLayer('one', 1), inLayer('two', 2)];
  for (const [layers, top] of [
    [undefined, '2px'],
    [['two', 'one'], '1px'],
  ]) {
    const { page, on } = await open({ layers });
    on(one)();
    const element = add(page, on(two)({ on: true }));
    expect(styleOf(element).top).toBe('2px');
    element.className += ` ${on(recipe({ extend: one }))({ on: true })}`;
    expect(styleOf(element).top).toBe(top);
  }
});

test.each(['tag', 'text'])('late variants pass a policy that asks for a nonce, as %s', async (insert) => {
  const head = `<meta http-equiv="Content-Security-Policy" content="style-src 'nonce-abc'">`;
  const { look } = await open({ nonce: 'abc', insert }, { head });
  expect([look(button, { size: 'l', loud: true }), look(button)]).toEqual(['3,4', '2,3']);
});

test('late variants reach shadow roots', async () => {
  const { page, provider, look } = await open();
  const [attached, target] = [0, 1].map(() => add(page).attachShadow({ mode: 'open' }));
  look(button, { size: 'l', loud: true });
  provider.attach(attached);
  expect([look(button, {}, attached), look(button, { size: 'l', loud: true }, attached)]).toEqual(['2,3', '3,4']);
  const name = treeRecipe(createProvider({ target }), button)({ size: { wide: 'l' } });
  expect([lookOf(add(target, name)), lookOf(add(page, name))]).toEqual(['3,3', '2,3']);
});

test('dispose removes the rules, and a later call brings back only its own', async () => {
  const { page, provider, look } = await open();
  look(button, { size: 'l', loud: true });
  provider.dispose();
  expect(rulesIn(page)).toEqual([]);
  expect(look(button)).toBe('2,3');
  expect(rulesIn(page)).toHaveLength(3);
});

describe('one recipe on several hosts of a page', () => {
  const CALLS = [
    [{ size: 'l', loud: true }, '3,4'],
    [{ size: null, loud: true }, '1,2'],
    [{}, '2,3'],
  ];

  /** Makes each call with one of the functions, and then checks all the elements. */
  function expectLooks(page, functions) {
    const elements = CALLS.map(([props], at) => add(page, functions[at % functions.length](props)));
    expect(elements.map(lookOf)).toEqual(CALLS.map(([, look]) => look));
    return elements;
  }

  test.each([{}, { attrs: { pre: 'other' } }, { insert: 'adopted' }])('two providers, one with %j', async (options) => {
    const { page } = await openPage();
    const providers = [{}, options].map((each) => createProvider({ target: page, ...each }));
    const elements = expectLooks(
      page,
      providers.map((provider) => treeRecipe(provider, button)),
    );
    providers[0].dispose();
    expect(lookOf(elements[1])).toBe('1,2');
  });

  test('direct calls and a provider, in either order', () => {
    const provider = createProvider();
    onTestFinished(() => provider.dispose());
    const [first, second] = ['first', 'second'].map((name) => recipe(buttonOptions({ name })));
    expectLooks(document, [first, treeRecipe(provider, first)]);
    expectLooks(document, [treeRecipe(provider, second), second]);
  });

  test('two copies of a recipe', () => {
    const copies = [0, 1].map(() => recipe(buttonOptions({ name: 'copied' })));
    expectLooks(document, copies);
    expect(rulesIn(document).filter((rule) => rule.includes('-copied'))).toHaveLength(6);
  });
});

test('a direct call needs no provider, and outlives the shared one', () => {
  const box = recipe(buttonOptions({ name: 'direct' }));
  const element = add(document, box({ size: 'l' }));
  expect(lookOf(element)).toBe('3,3');
  useStyleProvider().dispose();
  expect([lookOf(element), lookOf(add(document, box({ loud: true })))]).toEqual(['3,3', '2,2']);
});
