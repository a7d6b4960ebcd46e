// The Astro and React Router examples, built and in their development servers.
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { appsInUse, SMALL_APPS } from './apps.ts';
import { press, repeatsIn, styleOf } from './inspect.ts';
import { buildApp, developApp, serveApp } from './run-app.ts';
import { allRulesOf, hydrated, openTab, PATIENT, warmUp, withoutScripts } from './tab.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

const SCHEMES = {
  light: { page: 'rgb(255, 255, 255)', fill: 'rgb(255, 221, 153)', ink: 'rgb(34, 34, 51)' },
  dark: { page: 'rgb(27, 31, 31)', fill: 'rgb(102, 68, 0)', ink: 'rgb(238, 238, 255)' },
};

async function expectShell(page, scheme) {
  expect(await styleOf(page, 'nav', 'gap')).toBe('12px');
  expect(await styleOf(page, 'body', 'background-color')).toBe(SCHEMES[scheme].page);
}

async function expectCounter(page, scheme = 'light') {
  await expectShell(page, scheme);
  expect(await styleOf(page, '#counter', 'background-color')).toBe(SCHEMES[scheme].fill);
  expect(await styleOf(page, '#counter', 'color')).toBe(SCHEMES[scheme].ink);
}

async function expectAbout(page, scheme = 'light') {
  await expectShell(page, scheme);
  expect(await styleOf(page, '#note', 'border-left-width')).toBe('4px');
  expect(await styleOf(page, '#note', 'color')).toBe(SCHEMES[scheme].ink);
}

/** The rules of the shell and of recipes, which no page should have twice. */
const namedRulesOf = async (page) =>
  (await allRulesOf(page)).filter((rule) => /-(shell|counter|note|badge)/.test(rule));

describe.each(SMALL_APPS.flatMap((app) => ['built', 'in development'].map((mode) => [app, mode])))(
  '%s, %s',
  (app, mode) => {
    if (!appsInUse().includes(app)) return test.skip('EFFCSS_APPS leaves it out');
    const onAbout = app === 'astro' ? '#badge' : '#note';
    let server;
    let buildLog = '';
    beforeAll(async () => {
      if (mode === 'built' && !process.env.EFFCSS_BUILT) buildLog = await buildApp(app);
      server = await (mode === 'built' ? serveApp(app) : developApp(app));
      return server.stop;
    });
    beforeAll(async () => {
      if (mode === 'built') return;
      await warmUp(browser, server.origin, '#counter');
      await warmUp(browser, `${server.origin}/about`, onAbout);
    });

    test.each(['light', 'dark'])('both pages are styled with scripts off, in the %s scheme', async (colorScheme) => {
      await expectCounter(await withoutScripts(browser, server.origin, { colorScheme }), colorScheme);
      await expectAbout(await withoutScripts(browser, `${server.origin}/about`, { colorScheme }), colorScheme);
    });

    test('both hydrate with no problem and no rule twice, and a new variant applies', async () => {
      const { page, problems } = await openTab(browser, server.origin);
      await hydrated(page, '#counter');
      await expectCounter(page);
      await press(page, '#counter');
      await expect.poll(() => styleOf(page, '#counter', 'border-top-left-radius'), PATIENT).toBe('16px');
      expect(repeatsIn(await namedRulesOf(page))).toEqual([]);

      await press(page, 'nav a:text-is("About")');
      await page.waitForURL('**/about');
      await hydrated(page, onAbout);
      await expectAbout(page);
      expect(repeatsIn(await namedRulesOf(page))).toEqual([]);
      expect(problems).toEqual([]);
    });

    test("a page has no rules of the other's", async () => {
      const rulesAt = async (path) => (await allRulesOf(await withoutScripts(browser, server.origin + path))).join();
      const [home, about] = [await rulesAt('/'), await rulesAt('/about')];
      const onlyAbout = app === 'astro' ? '-badge' : '-note';
      expect([home.includes('-counter'), home.includes(onlyAbout)]).toEqual([true, false]);
      expect([about.includes('-counter'), about.includes(onlyAbout)]).toEqual([false, true]);
    });

    test('the recipe beside its component is extracted', async () => {
      const html = await (await fetch(server.origin)).text();
      expect(html).toMatch(/id="counter" class="r\w{10}-counter"/);
      expect(html).not.toMatch(/data-entries="[^"]*-counter/);
    });

    test('neither the build nor the server gave a warning of ours', () => {
      expect(buildLog + server.log()).not.toContain('[effcss]');
    });
  },
);
