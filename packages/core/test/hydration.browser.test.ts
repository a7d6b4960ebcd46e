import { describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { createProvider } from '../src/index.ts';
import { add, openPage, rulesIn, styleOf } from './support/page.ts';
import { badge, banner, card, dialog } from './support/shop-sheets.ts';
import { collectWarnings } from './support/warnings.ts';

const stylesOf = (page) =>
  [...page.querySelectorAll('p')].map((p) => [styleOf(p).top, styleOf(p).left, styleOf(p, '::after').content]);
const EXPECTED = [
  ['1px', '2px', '"é</style>"'],
  ['3px', 'auto', '"é</style>"'],
];

describe.each([{}, { min: true, mode: 'c', pre: 'shop' }])('a page from Node with %j', (attrs) => {
  const render = () => commands.renderShop({ attrs });

  test('is styled with JavaScript off', async () => {
    const { page } = await openPage({ ...(await render()), sandbox: 'allow-same-origin' });
    expect(stylesOf(page)).toEqual(EXPECTED);
  });

  test('is taken over in another order, with the same names and no rule inserted or parsed again', async () => {
    const { page } = await openPage(await render());
    const [rules, sheet, head] = [rulesIn(page), page.styleSheets[0], page.head.innerHTML];
    const provider = createProvider({ target: page });
    const [badgeStyles, , cardStyles] = provider.use(badge, banner, card);
    const [first, second] = [...page.querySelectorAll('p')].map((p) =>
      Object.fromEntries([...p.attributes].map(({ name, value }) => [name, value])),
    );
    expect(first).toEqual({ ...cardStyles.list('card.size:s') });
    expect(second).toEqual(provider.dx.join(cardStyles.list('card'), badgeStyles.list('badge')));
    expect([rulesIn(page), page.head.innerHTML, stylesOf(page)]).toEqual([rules, head, EXPECTED]);
    expect(page.styleSheets[0]).toBe(sheet);
  });

  test("has the server's sheets switched, remade and attached like any other", async () => {
    const { head, body } = await render();
    const [{ page }, other] = await Promise.all([openPage({ head, body }), openPage({ body })]);
    const provider = createProvider({ target: page });
    provider.attach(other.page);
    expect(stylesOf(other.page)).toEqual(EXPECTED);

    const hidden = add(page, provider.cx(banner, 'banner'));
    expect([provider.status(banner), styleOf(hidden).top]).toEqual([false, 'auto']);
    provider.on(banner);
    expect(styleOf(hidden).top).toBe('4px');

    provider.off(badge);
    expect(stylesOf(page)[1][0]).toBe('1px');
    provider.on(badge);
    provider.remake(({ select }) => ({ [select('card')]: { top: 9 } }), card);
    for (const each of [page, other.page]) expect(stylesOf(each).map(([top]) => top)).toEqual(['9px', '3px']);
  });
});

test("the page's own link wins before hydration, after it, and over later rules", async () => {
  const { head, body } = await commands.renderShop({});
  const { page } = await openPage({ head: `${head}<link rel="stylesheet" href="data:text/css,.own{top:8px}">`, body });
  page.querySelector('p').className = 'own';
  expect(stylesOf(page)[0][0]).toBe('8px');
  const provider = createProvider({ target: page });
  provider.use(card);
  const later = provider.cx(dialog, 'dialog');
  expect([stylesOf(page)[0][0], styleOf(add(page, later)).top, styleOf(add(page, `own ${later}`)).top]).toEqual([
    '8px',
    '5px',
    '8px',
  ]);
});

test('a router that brings the next page’s tags leaves no rule twice', async () => {
  const { head, body } = await commands.renderShop({});
  const { page } = await openPage({ head, body });
  createProvider({ target: page }).use(dialog);
  const rules = rulesIn(page);
  page.head.innerHTML = head;
  await expect.poll(() => rulesIn(page)).toEqual(rules);
});

test('tags that stream in after the provider starts are taken over too', async () => {
  const { page } = await openPage();
  const server = createProvider({ emulate: true });
  server.use(badge);
  page.open();
  page.write(`<!doctype html><head>${server.flush()}</head><body>`);
  const provider = createProvider({ target: page });
  server.use(dialog);
  page.write(`${server.flush()}<hr>`);
  page.close();
  provider.use(dialog, badge);
  expect(rulesIn(page)).toHaveLength(2);
});

test('a sheet that streams in after the browser added it is not kept twice', async () => {
  const { page } = await openPage();
  const server = createProvider({ emulate: true });
  page.open();
  page.write(`<!doctype html><head>${server.flush()}</head><body>`);
  for (const provider of [createProvider({ target: page }), server]) provider.use(dialog);
  page.write(`${server.flush()}<hr>`);
  page.close();
  await expect.poll(() => rulesIn(page)).toHaveLength(1);
});

test('without the state, short names from the server are replaced by those the browser uses', async () => {
  const { head } = await commands.renderShop({ noscript: true, attrs: { min: true, pre: 'shop' } });
  const { page } = await openPage({ head });
  const provider = createProvider({ target: page });
  expect([provider.pre, styleOf(add(page, provider.dx(card, 'card'))).top]).toEqual(['shop', '1px']);
});

test.each(['{', 'null', '{"v":99,"min":true}'])('the state %s is ignored, and the rules stay', async (state) => {
  collectWarnings();
  const { head, body } = await commands.renderShop({});
  const { page } = await openPage({ head: head.replace(/\{"v".*\}/, state), body });
  expect([createProvider({ target: page }).min, stylesOf(page)]).toEqual([false, EXPECTED]);
});
