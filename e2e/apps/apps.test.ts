// The examples' production builds with no extraction, in Chromium.
// `EFFCSS_APPS=next,nuxt` picks apps; `EFFCSS_BUILT=1` skips the builds.
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { appsInUse, SITE_APPS, SITES } from './apps.ts';
import { press, repeatsIn, rulesOf, sheetsIn, styleOf, stylesOf } from './inspect.ts';
import { testMuiPage } from './mui-page.ts';
import { buildApp, serveApp } from './run-app.ts';
import { visit } from './visit.ts';

const LIGHT = 'rgb(255, 255, 255)';
const DARK = 'rgb(27, 31, 31)';
const FILLS = { open: 'rgb(255, 221, 153)', done: 'rgb(153, 221, 153)', info: 'rgb(153, 221, 255)' };
const INK = 'rgb(34, 34, 51)';
const REQUESTS = 200;
const PATIENT = { timeout: 30_000 };

const browser = await launchChromium();
afterAll(() => browser.close());

/** Expects that every frame so far has shown these tones with their tokens, and with `strong` winning. */
async function expectPills(page, tones) {
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(resolve)));
  const looks = new Set(await page.evaluate(() => [...window.pills]));
  expect(looks).toEqual(new Set(tones.map((tone) => `${tone} ${FILLS[tone]} ${INK} 600`)));
}

describe.each(SITE_APPS)('%s', (app) => {
  if (!appsInUse().includes(app)) return test.skip('EFFCSS_APPS leaves it out');
  let server;
  beforeAll(async () => {
    if (!process.env.EFFCSS_BUILT) await buildApp(app, { EXTRACT: '0' });
    server = await serveApp(app);
    return server.stop;
  });

  describe.each(SITES.filter((site) => site.app === app))('$name', ({ base = '', routes, isStatic, streams }) => {
    const [home, about, mui] = routes;
    const urlOf = (route, query = '') => server.origin + base + route.path + query;
    const open = (route, storage?) => visit(browser, urlOf(route), { ready: route.ready, storage });
    // Some frameworks stream only to browsers.
    const request = (url) => fetch(url, { headers: { accept: 'text/html', 'user-agent': 'Mozilla/5.0 Chrome/140' } });
    const expectScheme = (page, color) =>
      expect.poll(() => styleOf(page, 'body', 'background-color'), PATIENT).toBe(color);

    describe.each(routes)('$link', (route) => {
      test('looks the same before and after hydration, with no warning, violation or duplicate rule', async () => {
        const { page, problems, hydrate } = await open(route);
        expect(await styleOf(page, 'nav', 'gap')).toBe('12px');
        expect(await page.locator('body style, body [data-effcss]').count()).toBe(0);
        const [styles, rules, element] = [await stylesOf(page), await rulesOf(page), await page.$(route.ready)];
        expect(repeatsIn(rules)).toEqual([]);
        expect(styles.find(({ tag }) => tag === 'nav').names).toContain('-shell');

        await hydrate();
        expect(await stylesOf(page)).toEqual(styles);
        expect(await rulesOf(page)).toEqual(rules);
        await expectPills(page, route.tones);

        await press(page, '#scheme');
        await expectScheme(page, DARK);
        expect(await element.evaluate((node) => node.isConnected), 'hydration kept the markup').toBe(true);
        expect(problems).toEqual([]);
      });

      test('has a response with only the sheets and variants that it used, once each', async () => {
        const html = await (await request(urlOf(route))).text();
        expect(sheetsIn(html)).toEqual(route.sheets.toSorted());
        const css = html.match(/<style[^>]*>[^<]*/g).join();
        expect(css.match(/(?<=-pill-tone-)\w+/g) ?? []).toEqual(route.tones);
      });

      test('looks the same by link as by address', async () => {
        const direct = await open(route);
        const start = route === home ? about : home;
        const { page, problems, hydrate } = await open(start);
        await hydrate();
        await page.evaluate(() => (window.isSameDocument = true));
        await press(page, `nav a:text-is("${route.link}")`);
        await page.waitForSelector(route.ready);
        expect(await page.evaluate(() => window.isSameDocument)).toBe(true);

        expect(await stylesOf(page)).toEqual(await stylesOf(direct.page));
        await expectPills(page, [...start.tones, ...route.tones]);
        expect(repeatsIn(await rulesOf(page))).toEqual([]);
        expect(problems).toEqual([]);
      });
    });

    test('the lazy component is styled without its script, and works with it', async () => {
      const { page, hydrate } = await open(home);
      expect(await styleOf(page, '#chart', 'height')).toBe('60px');
      expect(await styleOf(page, 'li', 'font-weight')).toBe('700');
      await hydrate();
      await press(page, '#chart');
      await expect.poll(() => styleOf(page, '#chart', 'height'), PATIENT).toBe('180px');
    });

    test('a saved dark choice is dark in every frame, on a light system', async () => {
      const first = await open(home);
      await expectScheme(first.page, LIGHT);
      await first.hydrate();
      await press(first.page, '#scheme');
      await expectScheme(first.page, DARK);

      const { page, problems, hydrate } = await open(home, await first.page.evaluate(() => ({ ...localStorage })));
      await page.waitForFunction(() => window.backgrounds.size);
      await hydrate();
      await expect.poll(() => page.textContent('#scheme'), PATIENT).toContain('dark');
      expect(await page.evaluate(() => [...window.backgrounds])).toEqual([DARK]);
      expect(problems).toEqual([]);
    });

    if (mui) testMuiPage(open, mui);

    if (streams) {
      test('scripts that start before the stream ends add no rule twice', async () => {
        const { page, problems, hydrate } = await visit(browser, urlOf(home), { ready: home.ready, hold: false });
        await hydrate();
        expect(await styleOf(page, '#chart', 'height')).toBe('60px');
        expect(repeatsIn(await rulesOf(page))).toEqual([]);
        expect(problems).toEqual([]);
      });

      test('a late sheet is streamed after the head, ahead of its markup', async () => {
        const html = await (await request(urlOf(home))).text();
        const sheet = html.search(/data-entries="[^"]*-chart:/);
        expect(sheet).toBeGreaterThan(html.indexOf('</head>'));
        expect(sheet).toBeLessThan(html.indexOf('id="chart"'));
        expect(html.indexOf('-pill-tone-done{')).toBeGreaterThan(html.indexOf('</head>'));
      });
    }

    if (isStatic) return;

    // The other tests run under this policy too, and fail on any violation.
    test('the CSP allows inline styles and scripts only by a fresh nonce, which all our tags have', async () => {
      const responses = await Promise.all([home, home].map((route) => request(urlOf(route))));
      const nonces = [];
      for (const response of responses) {
        const policy = response.headers.get('content-security-policy');
        const nonce = /style-src[^;]* 'nonce-([^']+)'/.exec(policy)[1];
        expect(policy.match(/script-src[^;]*/)[0]).toContain(nonce);
        expect(policy).not.toMatch(/(style|script)-src [^;]*unsafe/);
        const tags = (await response.text()).match(/<(style|script)[^>]* data-effcss=[^>]*>/g);
        expect(tags.filter((tag) => !tag.includes(`nonce="${nonce}"`))).toEqual([]);
        nonces.push(nonce);
      }
      expect(repeatsIn(nonces)).toEqual([]);

      const { page, problems } = await open(home);
      await page.evaluate(() => document.head.insertAdjacentHTML('beforeend', '<style>nav{gap:0!important}</style>'));
      await expect.poll(() => problems.join(), PATIENT).toContain('Violation of style-src');
    });

    test(`${REQUESTS} concurrent requests each get their own theme and sheet, and no other's`, async () => {
      const hues = Array.from({ length: REQUESTS }, (_, index) => index + 1);
      const seen = await Promise.all(
        hues.map(async (hue) => {
          const html = await (await request(urlOf(about, `?hue=${hue}`))).text();
          const css = html.match(/<style[^>]*>[^<]*/g).join();
          return {
            sheets: sheetsIn(html),
            colors: [...new Set(html.match(/hsl\(.*?\)/g))].toSorted(),
            inCss: new Set(css.match(/hsl\(.*?\)/g)).size,
          };
        }),
      );
      const sheets = about.sheets.toSorted();
      expect(seen).toEqual(
        hues.map((hue) => ({ sheets, colors: [`hsl(${hue} 60% 45%)`, `hsl(${hue} 80% 85%)`], inCss: 2 })),
      );
    });
  });

  test('the server logged no warning of ours', () => {
    expect(server.log()).not.toContain('[effcss]');
  });
});
