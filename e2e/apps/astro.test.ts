// Styles that are made at run time, in an Astro app whose only set-up is the Vite plugin.
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { appsInUse } from './apps.ts';
import { press, repeatsIn, styleOf } from './inspect.ts';
import { copyFixture, developFixture, finish, serveApp } from './run-app.ts';
import { allRulesOf, hydrated, openTab, PATIENT, warmUp, withoutScripts } from './tab.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const build = (env?) => finish('astro', ['run', 'build', '--root', '.fixture'], env);
const serve = () => serveApp('astro', ['exec', 'node', '.fixture/dist/server/entry.mjs']);

/** Each maker and recipe of the page `n` has a length of its own. */
async function expectStyled(page, n) {
  const looks = [
    ['#late', 'height', n + 1000],
    ['#late', 'width', n + 4000],
    ['#late', 'padding-top', 12],
    ['#island', 'width', n + 2000],
    ['#island', 'height', n + 3000],
    ['#island', 'left', 2],
    ['#direct', 'left', 1],
  ];
  for (const [selector, property, length] of looks) {
    expect(await styleOf(page, selector, property), `${property} of ${selector}`).toBe(`${length}px`);
  }
}

const cssIn = (html) => html.match(/<style data-effcss[^>]*>[^<]*/g)?.join() ?? '';
const lengthsIn = (html) =>
  cssIn(html)
    .match(/(?<=(width|height):)\d{4}(?=px)/g)
    .map(Number)
    .toSorted();
const lengthsOf = (n) => [1000, 2000, 3000, 4000].map((base) => base + n);

/** Each set of tokens that has schemes stands alone, with its own rule for the override element. */
const doubledRulesOf = async (page) =>
  repeatsIn(await allRulesOf(page)).filter((rule) => !/^(:where\(effcss-override|astro-island)/.test(rule));

async function expectToHydrate({ page, problems }, n) {
  await hydrated(page, '#island');
  await expectStyled(page, n);
  await press(page, '#island');
  await expect.poll(() => styleOf(page, '#island', 'left'), PATIENT).toBe('3px');
  expect(await doubledRulesOf(page)).toEqual([]);
  expect(problems).toEqual([]);
}

describe.skipIf(!appsInUse().includes('astro'))('Astro', () => {
  beforeAll(async () => {
    await copyFixture('astro', 'astro');
  });

  describe.each(['built', 'in development'])('%s', (mode) => {
    let server;
    let buildLog = '';
    beforeAll(async () => {
      if (mode === 'built') buildLog = await build();
      server = await (mode === 'built' ? serve() : developFixture('astro'));
      return server.stop;
    });
    beforeAll(async () => {
      if (mode !== 'built') await warmUp(browser, `${server.origin}/routed-1`, '#island');
    });
    const request = async (path) => (await fetch(server.origin + path)).text();

    test.each([
      ['/static-1', 1],
      ['/demand-4', 4],
      ['/rewritten', 6],
    ])('%s is styled with scripts off, and hydrates with no problem and no rule twice', async (path, n) => {
      const page = await withoutScripts(browser, server.origin + path);
      await expectStyled(page, n);
      expect(await styleOf(page, '#late', 'margin-bottom')).toBe(`${20 + (n % 2)}px`);
      await expectToHydrate(await openTab(browser, server.origin + path), n);
    });

    test('a static page has its own rules, all in the head', async () => {
      for (const n of [1, 2]) {
        const [head, body] = (await request(`/static-${n}`)).split('</head>');
        expect(lengthsIn(head)).toEqual(lengthsOf(n));
        expect(body).not.toContain('data-effcss');
      }
    });

    test("concurrent requests each get their own rules, tokens and theme, and no other's", async () => {
      const numbers = Array.from({ length: 60 }, (_, index) => index + 100);
      const pages = await Promise.all(numbers.map((n) => request(`/demand-${n}?space=${n}`)));
      expect(pages.map(lengthsIn)).toEqual(numbers.map(lengthsOf));
      const found = (pattern) => pages.map((html) => [...new Set(cssIn(html).match(pattern))]);
      expect(found(/(?<=--f-space:)\d{3}/g)).toEqual(numbers.map((n) => [`${n}`]));
      expect(found(/(?<=bottom--light:)\d+/g)).toEqual(numbers.map((n) => [`${20 + (n % 2)}`]));
    });

    test('an on-demand page still streams', async () => {
      const [head, body] = (await request('/demand-3')).split('</head>');
      expect([cssIn(head), lengthsIn(body)]).toEqual(['', lengthsOf(3)]);
    });

    test('a class that a module keeps is styled in every request that shows it, and in no other', async () => {
      for (const _ of ['imports it', 'finds it']) {
        expect(await styleOf(await withoutScripts(browser, `${server.origin}/kept`), '#kept', 'left')).toBe('4px');
      }
      expect(await request('/demand-1')).not.toContain('-size-xl');
    });

    test('a page with no styles, and what is not a page, get no tags', async () => {
      expect(JSON.parse(await request('/data')).className).toMatch(/-box$/);
      expect(await request('/')).not.toContain('data-effcss');
    });

    test('a server island brings its rules', async () => {
      await expectToHydrate(await openTab(browser, `${server.origin}/deferred`), 5);
    });

    test('the client router brings those of each page', async () => {
      const { page, problems } = await openTab(browser, `${server.origin}/routed-1`);
      for (const n of [2, 3]) {
        await hydrated(page, '#island');
        await page.evaluate(() => (window.isSameDocument = true));
        await press(page, 'a');
        await page.waitForSelector(`a[href="/routed-${n + 1}"]`);
        await hydrated(page, '#island');
        await expectStyled(page, n);
      }
      await press(page, '#island');
      await expect.poll(() => styleOf(page, '#island', 'left'), PATIENT).toBe('3px');
      expect(await page.evaluate(() => window.isSameDocument)).toBe(true);
      expect(await doubledRulesOf(page)).toEqual([]);
      expect(problems).toEqual([]);
    });

    test('neither the build nor the server gave a warning of ours', () => {
      expect(buildLog + server.log()).not.toContain('[effcss]');
    });
  });

  test("Astro's own policy allows our tags, in a static page and an on-demand one", async () => {
    await build({ WITH_CSP: '1' });
    const server = await serve();
    onTestFinished(server.stop);
    for (const path of ['/static-1', '/demand-1']) {
      const page = await withoutScripts(browser, server.origin + path);
      await expectStyled(page, 1);
      expect(await styleOf(page, '#late', 'margin-bottom'), 'the policy blocks style attributes').toBe('16px');
    }
  });

  test('with no plugin, the development server names the fix', async () => {
    const server = await developFixture('astro', { NO_PLUGIN: '1' });
    onTestFinished(server.stop);
    await (await fetch(`${server.origin}/static-1`)).text();
    await expect.poll(server.log).toContain('Add effcss() from @effcss/vite to vite.plugins in astro.config');
  });

  test('with no plugin, the build names the fix', async () => {
    expect(await build({ NO_PLUGIN: '1' })).toContain('Add effcss() from @effcss/vite to vite.plugins in astro.config');
  });
});
