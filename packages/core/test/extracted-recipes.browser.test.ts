// Recipes whose rules are in a CSS file, beside those of the engine.
import * as fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createProvider, recipe, slotRecipe, variable } from '../src/index.ts';
import { treeCss, treeRecipe } from '../src/internal/adapter.ts';
import { extractRecipe, extractText } from '../src/internal/build.ts';
import * as underPlugin from '../src/internal/plugin.ts';
import { createSerializer, matchers } from '../src/testing/index.ts';
import { runCall } from './support/as-built.ts';
import { add, openPage, openProvider, styleOf } from './support/page.ts';
import { configOf, lookOf, recipeProps, recipeShape } from './support/random-recipes.ts';
import { collectWarnings } from './support/warnings.ts';

function build(made) {
  const { call, rules } = extractRecipe(made, false);
  return { built: runCall(call), css: rules.join('\n') };
}

const addCss = (parent, css) => Object.assign(add(parent, {}, 'style'), { textContent: css });

/** The same options, with all their styles in the slot `inner`. */
const inSlots = ({ base, variants, compoundVariants, ...others }) => ({
  ...others,
  slots: ['root', 'inner'],
  base: { inner: base },
  variants: Object.fromEntries(
    Object.entries(variants).map(([name, values]) => [
      name,
      Object.fromEntries(Object.entries(values).map(([key, inner]) => [key, { inner }])),
    ]),
  ),
  compoundVariants: compoundVariants.map((each) => ({ ...each, css: { inner: each.css } })),
});

test.each([
  ['recipe', recipe, (classes) => classes],
  ['slot recipe', (options) => slotRecipe(inSlots(options)), ({ inner }) => inner],
])('any %s styles an element as it does at run time', { timeout: 60_000 }, async (_, make, classOf) => {
  const [{ page: engine, provider }, { page: plain }] = await Promise.all([openProvider(), openPage()]);
  const layers = fc.constantFrom(undefined, 'parts');
  const calls = fc.array(recipeProps, { minLength: 10, maxLength: 10 });
  const property = fc.property(recipeShape, fc.option(recipeShape), layers, calls, (own, parent, layer, all) => {
    const made = make({ ...configOf(own, 0), layer, ...(parent && { extend: make(configOf(parent, 100)) }) });
    const { built, css } = build(made);
    const tag = addCss(plain, css);
    const looksIn = (page, classesOf) =>
      all.map((props) => lookOf(styleOf(add(page, { class: classOf(classesOf(props)), 'data-on': '' }))));
    expect(looksIn(plain, built)).toEqual(looksIn(engine, treeRecipe(provider, made)));
    tag.remove();
    for (const page of [plain, engine]) page.body.replaceChildren();
  });
  void fc.assert(property, { seed: 16, numRuns: 40 });
});

test('run-time styles select an extracted recipe, and set and read an extracted variable', async () => {
  const card = build(slotRecipe({ slots: ['root', 'icon'], base: { icon: { top: 1 } } }));
  const gap = runCall(extractText(variable({ name: 'mixed', initial: '2px' })));
  const { page, provider } = await openProvider({}, { head: `<style>${card.css}</style>` });
  const { css, cx } = treeCss(provider);
  const styles = {
    [gap.name]: '3px',
    [`& ${card.built}`]: { left: gap },
    [`& ${card.built.slots.icon}`]: { right: gap },
  };
  const parents = [
    css(styles),
    css`
      ${gap.name}: 3px;
      ${card.built} {
        left: ${gap};
      }
      ${card.built.slots.icon} {
        right: ${gap};
      }
    `,
    treeRecipe(provider, recipe({ base: styles }))(),
    provider.cx(({ bem }) => ({ [bem('box')]: styles }), 'box'),
  ];
  const { root, icon } = card.built();
  const looks = parents.map((parent) => {
    const { top, left, right, bottom } = styleOf(add(add(page, parent), cx(root, icon, css({ bottom: 4 }))));
    return [top, left, right, bottom].join();
  });
  expect(looks).toEqual(parents.map(() => '1px,3px,3px,4px'));
});

function openRoot(mode = 'open') {
  const host = add(document);
  onTestFinished(() => host.remove());
  return host.attachShadow({ mode });
}

describe('in a shadow root', () => {
  test('a recipe warns unless its CSS is there', async () => {
    const warnings = collectWarnings();
    const [linked, open, closed] = ['linked', 'open', 'closed'].map((name) =>
      build(recipe({ name, base: { top: 1 } })),
    );
    const roots = [openRoot(), openRoot(), openRoot('closed')];
    const provider = createProvider({ target: roots[2] });
    onTestFinished(() => provider.dispose());
    addCss(roots[0], linked.css);
    add(roots[0], linked.built());
    add(roots[1], open.built());
    add(roots[2], treeRecipe(provider, closed.built)());
    await expect.poll(() => warnings.length).toBeGreaterThan(0);
    expect(warnings.toSorted((a, b) => a.localeCompare(b))).toEqual(
      ['closed', 'open'].map((name) => expect.stringMatching(`"${name}" was extracted.*Link the file.*"exclude"`)),
    );
  });

  test("under a plugin, the first run-time recipe brings what styles a hook's root", () => {
    const [early, left, linked] = [openRoot(), openRoot(), openRoot()];
    const detach = underPlugin.attachRecipeRoot(undefined, early);
    underPlugin.attachRecipeRoot(undefined, left)();
    expect(underPlugin.createRecipeLink()).toBeUndefined();
    const classes = underPlugin.recipe({ base: { top: 7 } })();
    const elements = [early, left, linked].map((root) => add(root, classes));
    const link = underPlugin.createRecipeLink();
    link.follow(undefined, elements[2]);
    const tops = () => elements.map((element) => styleOf(element).top);
    expect(tops()).toEqual(['7px', 'auto', '7px']);
    detach();
    link.release();
    expect(tops()).toEqual(['auto', 'auto', 'auto']);
  });
});

test('the testing entry reads the CSS file, and refuses to answer without it', async () => {
  const { built, css } = build(recipe({ name: 'tested', variants: { on: { true: { top: 5 } } } }));
  const { page } = await openPage();
  const element = add(page, built({ on: true }));
  const hasTop = () => matchers.toHaveStyleRule(element, 'top', '5px').pass;
  expect(hasTop).toThrow(/extracted recipe, whose CSS file is not in this page/);
  expect(() => createSerializer().serialize(page.body, {})).toThrow('extracted recipe');
  addCss(page, css);
  expect(hasTop()).toBe(true);
});
