// Which rule wins never depends on which variant or path was used first, or where.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProvider, defineSheet, recipe } from '../src/index.ts';
import { hostOf, treeRecipe } from '../src/internal/adapter.ts';
import { compileSheet, deliverSheet } from '../src/internal/server.ts';
import { createFlusher } from '../src/server/flusher.ts';
import { toHtml } from '../src/registry/serialize.ts';
import { add, openPage, sheetsIn, styleOf } from './support/page.ts';
import { cssOf, makerPaths, makerShape, plainClass } from './support/random-makers.ts';
import { configOf, lookOf, plainRules, recipeProps, recipeShape } from './support/random-recipes.ts';

/** The recipes come first, then the lazy makers. */
const RECIPES = 2;
const MAKERS = 2;

const recipeCall = fc.record({ at: fc.nat(RECIPES - 1), props: recipeProps });
const makerCall = fc.record({
  at: fc.integer({ min: RECIPES, max: RECIPES + MAKERS - 1 }),
  paths: makerPaths,
  // A Server Component resolves its names elsewhere, and has the whole sheet delivered.
  way: fc.oneof({ arbitrary: fc.constantFrom('cx', 'cx', 'dx'), weight: 20 }, fc.constant('delivered')),
});

/** One element uses one or two of the sheets: before the head is sent, later in the stream, or in the browser. */
const use = fc.record({
  calls: fc.uniqueArray(fc.oneof(recipeCall, makerCall), { minLength: 1, maxLength: 2, selector: ({ at }) => at }),
  side: fc.constantFrom('head', 'stream', 'browser'),
});

const scenario = fc.record({
  shapes: fc.array(recipeShape, { minLength: RECIPES, maxLength: RECIPES }),
  makerShapes: fc.array(makerShape, { minLength: MAKERS, maxLength: MAKERS }),
  uses: fc.array(use, { minLength: 8, maxLength: 18 }),
  insert: fc.constantFrom('tag', 'tag', 'text', 'adopted'),
  hasMover: fc.boolean(),
  min: fc.boolean(),
});

/** Adds each element inside the one before. */
function addNested(page, attributes) {
  let parent = add(page);
  return attributes.map((each) => (parent = add(parent, { ...each, 'data-on': '' })));
}

/** A sheet has the place of its first use, and the server's come before the browser's. */
function expectedLooks(page, configs, makerShapes, uses) {
  const inOrder = ['head', 'stream', 'browser'].flatMap((side) => uses.filter((each) => each.side === side));
  const places = [...new Set(inOrder.flatMap(({ calls }) => calls.map(({ at }) => at)))];
  const css = places.flatMap((at) =>
    at < RECIPES
      ? uses.flatMap(({ calls }, index) =>
          calls.filter((call) => call.at === at).map(({ props }) => plainRules(configs[at], props, `e${index}`)),
        )
      : cssOf(makerShapes[at - RECIPES], at * 100, (path) => `.${plainClass(at, path)}`),
  );
  page.head.innerHTML = `<style>${css.join('')}</style>`;
  page.body.replaceChildren();
  const classes = uses.map(({ calls }, index) => ({
    class: [`e${index}`, ...calls.flatMap(({ at, paths = [] }) => paths.map((path) => plainClass(at, path)))].join(' '),
  }));
  return addNested(page, classes).map((element) => lookOf(styleOf(element)));
}

test('recipes and lazy makers used in any order, on a server, in a stream and in the browser, equal one plain stylesheet', async () => {
  const reference = (await openPage()).page;
  const check = async ({ shapes, makerShapes, uses, insert, hasMover, min }) => {
    const configs = shapes.map((shape, at) => ({ ...configOf(shape, at * 100), name: `n${at}` }));
    const sheets = [
      ...configs.map(recipe),
      ...makerShapes.map((shape, at) =>
        defineSheet(({ select }) => cssOf(shape, (RECIPES + at) * 100, select), { lazy: true }),
      ),
    ];
    const attrs = { min };
    const resolve = (provider, { at, props, paths, way }) => {
      if (props) return { class: treeRecipe(provider, sheets[at])(props) };
      if (way === 'dx') return provider.dx(sheets[at], paths);
      if (way === 'cx') return { class: provider.cx(sheets[at], paths) };
      deliverSheet(hostOf(provider), structuredClone(compileSheet(sheets[at])));
      return { class: createProvider({ emulate: true, attrs }).cx(sheets[at], paths) };
    };
    const namesOf = (provider, { calls }) => provider.dx.join(...calls.map((call) => resolve(provider, call)));
    const { frame, page } = await openPage();
    const server = createProvider({ emulate: true, attrs });
    const flusher = createFlusher(server);
    const flush = (place) => (hasMover ? toHtml(flusher(place)) : server.flush());
    const names = uses.map((each) => each.side === 'head' && namesOf(server, each));
    let browser;
    const start = () => (browser ??= createProvider({ target: page, insert, attrs }));

    page.open();
    page.write(`<!doctype html><head>${flush('head')}</head><body>`);
    uses.forEach((each, index) => {
      if (each.side === 'head') return;
      names[index] = namesOf(each.side === 'stream' ? server : start(), each);
      page.write(`${flush('body')}<hr>`);
    });
    page.close();
    await expect.poll(() => page.readyState, { interval: 5, timeout: 20_000 }).toBe('complete');

    const elements = addNested(page, names);
    const looks = () => elements.map((element) => lookOf(styleOf(element)));
    const expected = expectedLooks(reference, configs, makerShapes, uses);
    expect(looks()).toEqual(expected);
    // Hydration finds every name and inserts nothing.
    start();
    const count = () => sheetsIn(page).reduce((sum, sheet) => sum + sheet.cssRules.length, 0);
    const before = count();
    expect(uses.map((each) => namesOf(browser, each))).toEqual(names);
    expect([looks(), count()]).toEqual([expected, before]);
    frame.remove();
  };
  await fc.assert(fc.asyncProperty(scenario, check), { seed: 15, numRuns: 80 });
  // With no script of ours but the inline ones.
  const onServer = scenario.map((each) => ({
    ...each,
    uses: each.uses.map((one) => ({ ...one, side: one.side === 'head' ? 'head' : 'stream' })),
  }));
  await fc.assert(fc.asyncProperty(onServer, check), { seed: 16, numRuns: 30 });
}, 240_000);

test.each(['browser', 'server'])(
  'a variant goes in among the rules of the %s, and leaves them as they are',
  async (side) => {
    const sizes = Object.fromEntries(
      Array.from({ length: 50 }, (_, at) => [`s${at}`, { top: at, '::-ms-thumb': { top: 0 } }]),
    );
    const [box, later] = [recipe({ variants: { size: sizes } }), recipe({ base: { left: 1 } })];
    const begin = (provider) => [treeRecipe(provider, box)({ size: 's49' }), treeRecipe(provider, later)()];
    const server = createProvider({ emulate: true });
    if (side === 'server') begin(server);
    const { page } = await openPage({ head: `${server}` });
    const provider = createProvider({ target: page });
    begin(provider);
    const rules = () => sheetsIn(page).flatMap((sheet) => [...sheet.cssRules]);
    const [last, other] = rules();
    for (let at = 0; at < 49; at++) treeRecipe(provider, box)({ size: `s${(at * 11) % 49}` });
    expect(rules().map(({ style }) => style.top)).toEqual([...Object.keys(sizes).map((_, at) => `${at}px`), '']);
    expect(rules().at(-2)).toBe(last);
    expect(rules().at(-1)).toBe(other);
  },
);

test.each(['browser', 'server'])(
  "a lazy maker's rule goes in among the rules of the %s, and leaves them as they are",
  async (side) => {
    const atoms = defineSheet(
      ({ range, select }) => range(50, (top) => ({ [select(`top:${top}`)]: { top, '::-ms-thumb': { top: 0 } } })),
      { lazy: true },
    );
    const begin = (provider) => [provider.cx(atoms, 'top:50'), provider.cx(later)];
    const later = () => ({ a: { left: 1 } });
    const server = createProvider({ emulate: true });
    if (side === 'server') begin(server);
    const { page } = await openPage({ head: `${server}` });
    const provider = createProvider({ target: page });
    begin(provider);
    const rules = () => sheetsIn(page).flatMap((sheet) => [...sheet.cssRules]);
    const [last, other] = rules();
    for (let at = 0; at < 49; at++) provider.cx(atoms, `top:${((at * 11) % 49) + 1}`);
    expect(rules().map(({ style }) => style.top)).toEqual([
      ...Array.from({ length: 50 }, (_, at) => `${at + 1}px`),
      '',
    ]);
    expect(rules().at(-2)).toBe(last);
    expect(rules().at(-1)).toBe(other);
  },
);
