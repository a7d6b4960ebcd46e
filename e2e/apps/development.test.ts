// Frameworks gather a page's CSS in development from Vite's module graph, and must find all that was extracted.
import { rename } from 'node:fs/promises';
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, describe, expect, onTestFinished, test } from 'vitest';
import { appsInUse } from './apps.ts';
import { styleOf } from './inspect.ts';
import { copyFixture, developFixture } from './run-app.ts';
import { withoutScripts } from './tab.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

describe.each(['react-router', 'astro', 'sveltekit', 'nuxt'])('%s in development, with scripts off', (app) => {
  if (!appsInUse().includes(app)) return test.skip('EFFCSS_APPS leaves it out');

  async function open(hasThemes) {
    const folder = await copyFixture(app, 'dev/shared', `dev/${app}`);
    if (hasThemes) await rename(`${folder}/plain.css.js`, `${folder}/card.css.js`);
    const server = await developFixture(app, hasThemes ? { WITH_THEMES: '1' } : {});
    onTestFinished(server.stop);
    const page = await withoutScripts(browser, server.origin);
    expect(await page.locator('[data-effcss]').count()).toBe(0);
    const looks = await Promise.all(['width', 'top', 'left'].map((property) => styleOf(page, 'p', property)));
    expect(looks, server.log()).toEqual(['100px', '7px', '9px']);
    return page;
  }

  test('has a sheet with the theme that it reads, a recipe and its tokens', async () => {
    expect(await styleOf(await open(false), 'p', 'padding-top')).toBe('12px');
  });

  test("has the themes of the plugin's options", async () => {
    const page = await open(true);
    expect(await styleOf(page, 'p', '--f-space')).toBe('20');
    await page.$eval('html', (root) => root.setAttribute('data-f-theme', 'sea'));
    expect(await styleOf(page, 'p', '--f-space')).toBe('30');
  });
});
