// Which rule wins never depends on which variant was used first, or where.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { createProvider, recipe } from '../src/index.ts';
import { treeRecipe } from '../src/internal/adapter.ts';
import { createFlusher } from '../src/server/flusher.ts';
import { toHtml } from '../src/registry/serialize.ts';
import { add, openPage, sheetsIn, styleOf } from './support/page.ts';
import { configOf, lookOf, plainRules, recipeProps, recipeShape } from './support/random-recipes.ts';

const SHEETS = 3;

/** One element uses one or two of the sheets: before the head is sent, later in the stream, or in the browser. */
const use = fc.record({
  calls: fc.uniqueArray(fc.tuple(fc.nat(SHEETS - 1), recipeProps), {
    minLength: 1,
    maxLength: 2,
    selector: ([at]) => at,
  }),
  side: fc.constantFrom('head', 'stream', 'browser'),
});

const scenario = fc.record({
  shapes: fc.array(recipeShape, { minLength: SHEETS, maxLength: SHEETS }),
  uses: fc.array(use, { minLength: 6, maxLength: 14 }),
  insert: fc.constantFrom('tag', 'tag', 'text', 'adopted'),
  hasMover: fc.boolean(),
});

/** A recipe has the place of its first use, and the server's come before the browser's. */
function expectedLooks(page, configs, uses) {
  const inOrder = ['head', 'stream', 'browser'].flatMap((side) => uses.filter((each) => each.side === side));
  const places = [...new Set(inOrder.flatMap(({ calls }) => calls.map(([at]) => at)))];
  const css = uses.flatMap(({ calls }, index) =>
    calls
      .toSorted(([a], [b]) => places.indexOf(a) - places.indexOf(b))
      .map(([at, props]) => plainRules(configs[at], props, `e${index}`)),
  );
  page.head.innerHTML = `<style>${css.join('')}</style>`;
  return uses.map((_, index) => lookOf(styleOf(add(page, { class: `e${index}`, 'data-on': '' }))));
}

test('recipes used in any order, on a server, in a stream and in the browser, equal one plain stylesheet', async () => {
  const reference = (await openPage()).page;
  const check = async ({ shapes, uses, insert, hasMover }) => {
    const configs = shapes.map((shape, at) => ({ ...configOf(shape, at * 100), name: `n${at}` }));
    const recipes = configs.map(recipe);
    const classesOf = (provider, { calls }) =>
      calls.map(([at, props]) => treeRecipe(provider, recipes[at])(props)).join(' ');
    const { frame, page } = await openPage();
    const server = createProvider({ emulate: true });
    const flusher = createFlusher(server);
    const flush = (place) => (hasMover ? toHtml(flusher(place)) : server.flush());
    const names = uses.map((each) => each.side === 'head' && classesOf(server, each));
    let browser;
    const start = () => (browser ??= createProvider({ target: page, insert }));

    page.open();
    page.write(`<!doctype html><head>${flush('head')}</head><body>`);
    uses.forEach((each, index) => {
      if (each.side === 'head') return;
      names[index] = classesOf(each.side === 'stream' ? server : start(), each);
      page.write(`${flush('body')}<hr>`);
    });
    page.close();
    await expect.poll(() => page.readyState, { interval: 5, timeout: 20_000 }).toBe('complete');

    const elements = names.map((name) => add(page, { class: name, 'data-on': '' }));
    const looks = () => elements.map((element) => lookOf(styleOf(element)));
    const expected = expectedLooks(reference, configs, uses);
    expect(looks()).toEqual(expected);
    // Hydration finds every name and inserts nothing.
    start();
    const count = () => sheetsIn(page).reduce((sum, sheet) => sum + sheet.cssRules.length, 0);
    const before = count();
    expect(uses.map((each) => classesOf(browser, each))).toEqual(names);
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
