// The examples that build with Vite, with `@effcss/vite` on and off.
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { appsInUse, SITES } from './apps.ts';
import { press, sheetsIn, styleOf, stylesOf } from './inspect.ts';
import { buildApp, serveApp } from './run-app.ts';
import { visit } from './visit.ts';

const browser = await launchChromium();
afterAll(() => browser.close());

async function look({ app, routes }, env) {
  await buildApp(app, env);
  const server = await serveApp(app);
  onTestFinished(server.stop);
  const styles = [];
  const sheets = [];
  const tones = [];
  const hasRecipeOrTokens = [];
  for (const { path, ready } of routes) {
    const html = await (await fetch(server.origin + path)).text();
    const css = html.match(/<style[^>]* data-entries=[^<]*/g)?.join() ?? '';
    sheets.push(sheetsIn(html));
    tones.push(css.match(/(?<=-pill-tone-)\w+/g) ?? []);
    hasRecipeOrTokens.push(/-pill|--sv/.test(css));
    const { page, problems, hydrate } = await visit(browser, server.origin + path, { ready });
    await expect.poll(() => styleOf(page, 'nav', 'gap'), { timeout: 30_000 }).toBe('12px');
    await hydrate();
    styles.push(await stylesOf(page));
    await press(page, '#scheme');
    await expect.poll(() => styleOf(page, 'body', 'background-color'), { timeout: 30_000 }).toBe('rgb(27, 31, 31)');
    styles.push(await stylesOf(page));
    expect(problems).toEqual([]);
  }
  expect(server.log()).not.toContain('[effcss]');
  server.stop();
  return { styles, sheets, tones, hasRecipeOrTokens };
}

// A minifier may respell a variable's value; what it computes to is compared where it is used.
const withoutVariables = (pages) =>
  pages.map((elements) => elements.map((styles) => Object.entries(styles).filter(([name]) => !name.includes('--'))));

test.for(SITES.filter(({ app }) => ['nuxt', 'sveltekit'].includes(app)))(
  '$name has the same names and computed styles with its sheets, recipe and tokens extracted',
  { timeout: 900_000 },
  async (site, { skip }) => {
    skip(!appsInUse().includes(site.app), 'EFFCSS_APPS leaves it out');
    const on = await look(site, { EXTRACT: '1' });
    const off = await look(site, {});
    expect(off.sheets).toEqual(site.routes.map(({ sheets }) => sheets.toSorted()));
    // The badge comes from a factory, for each request.
    expect(on.sheets).toEqual([[], ['badge']]);
    expect(off.tones).toEqual(site.routes.map(({ tones }) => tones));
    expect(off.hasRecipeOrTokens).toEqual([true, true]);
    expect(on.hasRecipeOrTokens).toEqual([false, false]);
    expect(withoutVariables(on.styles)).toEqual(withoutVariables(off.styles));
  },
);
