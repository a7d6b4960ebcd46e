// The examples that can build with extraction on or off: Next with Turbopack, Gatsby with webpack, the others with Vite.
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { appsInUse, SITES } from './apps.ts';
import { press, sheetsIn, styleOf, stylesOf } from './inspect.ts';
import { buildApp, serveApp } from './run-app.ts';
import { visit } from './visit.ts';

const PATIENT = { timeout: 30_000 };

const browser = await launchChromium();
afterAll(() => browser.close());

const routesOf = (app) =>
  SITES.filter((site) => site.app === app).flatMap(({ base = '', routes }) =>
    routes.map((route) => ({ ...route, path: base + route.path })),
  );

/** What the tags of a response hold. */
function tagsIn(html) {
  const css = html.match(/<style[^>]* data-entries=[^<]*/g)?.join() ?? '';
  return {
    sheets: sheetsIn(html),
    tones: css.match(/(?<=-pill-tone-)\w+/g) ?? [],
    hasRecipes: /\.r[a-z\d]{10}-/.test(css),
    hasTokens: css.includes('--sv'),
  };
}

async function look(app, env) {
  const buildLog = await buildApp(app, env);
  const server = await serveApp(app);
  onTestFinished(server.stop);
  const styles = [];
  const tags = [];
  for (const { path, ready, tones } of routesOf(app)) {
    // The hue changes the theme for this request, over the one in a file.
    const url = `${server.origin}${path}?hue=40`;
    tags.push(tagsIn(await (await fetch(url)).text()));
    const { page, problems, hydrate } = await visit(browser, url, { ready });
    await expect.poll(() => styleOf(page, 'nav', 'gap'), PATIENT).toBe('12px');
    // A page that Nuxt streams has no link to the CSS of a chunk that routes share, as the recipe's is.
    const waitsForScripts = app === 'nuxt' && !path && env.EXTRACT === '1';
    for (const tone of waitsForScripts ? [] : tones)
      await expect.poll(() => styleOf(page, `#${tone}`, 'font-weight'), PATIENT).toBe('600');
    await hydrate();
    styles.push(await stylesOf(page));
    await press(page, '#scheme');
    await expect.poll(() => styleOf(page, 'body', 'background-color'), PATIENT).toBe('rgb(27, 31, 31)');
    // MUI's transitions.
    await page.evaluate(() => document.getAnimations().forEach((animation) => animation.finish()));
    styles.push(await stylesOf(page));
    expect(problems).toEqual([]);
  }
  expect(buildLog + server.log()).not.toContain('[effcss]');
  await server.stop();
  return { styles, tags, buildLog };
}

// A minifier may respell a variable's value; what it computes to is compared where it is used.
const withoutVariables = (pages) =>
  pages.map((elements) => elements.map((styles) => Object.entries(styles).filter(([name]) => !name.includes('--'))));

test.for(['next', 'gatsby', 'nuxt', 'sveltekit'])(
  '%s has the same names and computed styles with its sheets, recipes and tokens extracted',
  { timeout: 900_000 },
  async (app, { skip }) => {
    skip(!appsInUse().includes(app), 'EFFCSS_APPS leaves it out');
    const on = await look(app, { EXTRACT: '1' });
    const off = await look(app, { EXTRACT: '0' });
    expect(on.buildLog).toMatch({ next: /Turbopack/, gatsby: /webpack/i }[app] ?? /vite/i);
    expect(off.tags).toEqual(
      routesOf(app).map(({ sheets, tones }) => ({
        sheets: sheets.toSorted(),
        tones,
        hasRecipes: tones.length > 0,
        hasTokens: tones.length > 0,
      })),
    );
    // The badge comes from a factory, for each request, and Gatsby's footer is not in a `*.css.ts` file.
    expect(on.tags).toEqual(
      routesOf(app).map(({ sheets }) => ({
        sheets: sheets.filter((name) => ['badge', 'footer'].includes(name)),
        tones: [],
        hasRecipes: false,
        hasTokens: false,
      })),
    );
    expect(withoutVariables(on.styles)).toEqual(withoutVariables(off.styles));
  },
);
