// Pages that more than one provider renders, and other corners that no example should have to show.
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { appsInUse } from './apps.ts';
import { press, repeatsIn, rulesOf, styleOf } from './inspect.ts';
import { serveFixture } from './run-app.ts';
import { visit } from './visit.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const request = async (url) =>
  (await fetch(url, { headers: { accept: 'text/html', 'user-agent': 'Mozilla/5.0 Chrome/140' } })).text();

async function expectOnePage(page) {
  for (const id of ['#shell', '#hole']) {
    expect([await styleOf(page, id, 'top'), await styleOf(page, id, 'left')]).toEqual(['2px', '1px']);
  }
  expect(await styleOf(page, '#hole', 'right')).toBe('50px');
  expect(repeatsIn(await rulesOf(page))).toEqual([]);
}

async function expectBeforeAndAfterHydration(url) {
  const { page, problems, hydrate } = await visit(browser, url, { ready: 'body:has(#hole)' });
  await expectOnePage(page);
  await hydrate();
  await expect.poll(() => page.title(), { timeout: 30_000 }).toBe('space 50');
  await expectOnePage(page);
  expect(problems).toEqual([]);
}

async function expectBoxes(page) {
  const looks = ['#early', '#s', '#m', '#l'].map(
    async (id) => `${await styleOf(page, id, 'top')} ${await styleOf(page, id, 'left')}`,
  );
  expect(await Promise.all(looks)).toEqual(['3px auto', '3px 4px', '3px 5px', '3px 6px']);
  const rules = await rulesOf(page);
  // Each set of tokens that has schemes stands alone, with its own rule for the override element.
  expect(repeatsIn(rules).filter((rule) => !rule.startsWith(':where(effcss-override)'))).toEqual([]);
  expect(rules.join()).not.toContain('777px');
}

/** A recipe whose sizes come from the server alone, after the page has used a variant that follows them. */
function testLateVariants(urlOf, paths) {
  test.each(paths)('%s has late variants in their place, before and after hydration', async (path) => {
    const { page, problems, hydrate } = await visit(browser, urlOf(path), { ready: 'body:has(#l)' });
    await expectBoxes(page);
    await hydrate();
    await expectBoxes(page);
    expect(problems).toEqual([]);
  });

  test('late variants also come with a navigation', async () => {
    const { page, problems, hydrate } = await visit(browser, urlOf('/'), { ready: '#recipes' });
    await hydrate();
    await press(page, '#recipes');
    await page.waitForSelector('#l', { state: 'attached' });
    await expectBoxes(page);
    expect(problems).toEqual([]);
  });
}

const SUITES = {
  next(urlOf) {
    testLateVariants(urlOf, ['/recipes']);

    test("a navigation brings the shared values of a Server Component's sheet, inline style and css prop", async () => {
      const { page, problems, hydrate } = await visit(browser, urlOf('/'), { ready: '#recipes' });
      await hydrate();
      await press(page, '#recipes');
      await page.waitForSelector('#l', { state: 'attached' });
      const tops = await page.$$eval('[data-value]', (all) => all.map((each) => getComputedStyle(each).top));
      expect([tops, problems]).toEqual([['1px', '2px', '3px'], []]);
    });

    test("a partly prerendered page keeps its shell's order and theme", async () => {
      expect((await request(urlOf('/'))).match(/ftheme:theme/g), 'two renders sent the theme').toHaveLength(2);
      await expectBeforeAndAfterHydration(urlOf('/'));
    });
  },

  nuxt(urlOf) {
    testLateVariants(urlOf, ['/recipes/streamed', '/recipes/whole']);

    test.each(['streamed', 'whole'])('a %s page keeps its order and theme beside a server island', (kind) =>
      expectBeforeAndAfterHydration(urlOf(`/island/${kind}`)),
    );

    test('so does a page that a link leads to', async () => {
      const { page, problems, hydrate } = await visit(browser, urlOf('/'), { ready: '#link' });
      await hydrate();
      await press(page, '#link');
      await page.waitForSelector('#hole', { state: 'attached' });
      await expectOnePage(page);
      expect(problems).toEqual([]);
    });

    test.each(['<svg>', '<template>', '<select>', '<textarea>', '<!--', "<a href='"])(
      'a stream with an unclosed %s ends whole',
      async (html) => {
        const page = await request(urlOf(`/unclosed?${new URLSearchParams({ html })}`));
        expect(page).toMatch(/id="after".*<\/html>$/s);
      },
    );

    test.each(['streamed', 'whole', 'streamed?stamp', 'whole?stamp'])(
      '/island/%s has a late nonce once on each tag',
      async (path) => {
        const tags = (await request(urlOf(`/island/${path}`))).match(/<(style|script)[^<>]* data-effcss=[^>]*>/g);
        expect(tags.length).toBeGreaterThan(3);
        expect(tags.map((tag) => tag.match(/nonce="\w*"/g))).toEqual(tags.map(() => ['nonce="late"']));
      },
    );
  },
};

describe.each(appsInUse().filter((app) => app in SUITES))('%s', (app) => {
  let server;
  beforeAll(async () => {
    server = await serveFixture(app);
    return server.stop;
  });
  SUITES[app]((path) => server.origin + path);
});
