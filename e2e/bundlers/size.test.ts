// What a recipe adds to the scripts of a page, minified and gzipped, with no option set.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { styleOf, visit } from './support/page.ts';
import { createProject, driver } from './support/project.ts';
import { NO_PROVIDERS } from './support/app.ts';

const RECIPE = `
  import { recipe } from '@effcss/core';
  const button = recipe({
    base: { borderRadius: 6 },
    variants: { size: { s: { padding: 4 }, l: { padding: 12 } }, loud: { true: { fontWeight: 700 } } },
    compoundVariants: [{ size: 'l', loud: true, css: { color: 'crimson' } }],
    defaultVariants: { size: 's' },
  });`;

const pageWith = (head, className) => `'use client';
  ${head}
  export default function Page() { return <p id="box" className={${className}}>Box</p>; }`;

const PAGES = {
  none: pageWith('', "'box'"),
  call: pageWith(RECIPE, "button({ size: 'l' })"),
  hook: pageWith(`import { useRecipe } from '@effcss/react'; ${RECIPE}`, "useRecipe(button)({ size: 'l' })"),
};

async function serve(name, files) {
  const project = createProject(name, { options: {}, files });
  await project.build();
  return (await project.serve()).origin;
}

/** Each page is a build of its own, or in a framework, whose builds are slow, a route of its own. */
async function servePages() {
  const pages = Object.entries(PAGES);
  if (driver.start) {
    const routes = Object.fromEntries(pages.map(([name, text]) => [`app/${name}/page.tsx`, text]));
    const others = { 'app/page.tsx': null, 'app/later': null, pages: null };
    const origin = await serve('size', { ...NO_PROVIDERS, ...others, ...routes });
    return pages.map(([name]) => `${origin}/${name}`);
  }
  const urls = [];
  for (const [name, text] of pages) {
    urls.push(await serve(`size ${name}`, { 'src/app.tsx': `${text} export { Page as App };` }));
  }
  return urls;
}

async function weigh(url) {
  const { page, scripts } = await visit(url, '#box');
  await page.waitForLoadState('networkidle');
  const texts = (await scripts()).toSorted((a, b) => b.length - a.length);
  return { bytes: gzipSync(texts.join('\n'), { level: 9 }).length, padding: await styleOf(page, '#box', 'padding') };
}

test('a recipe and its call add at most 1000 bytes, and 1300 with useRecipe', async ({ annotate }) => {
  const [none, call, hook] = await Promise.all((await servePages()).map(weigh));
  await annotate(`${call.bytes - none.bytes} and ${hook.bytes - none.bytes} bytes`);
  expect([none.padding, call.padding, hook.padding]).toEqual(['0px', '12px', '12px']);
  expect(call.bytes).toBeGreaterThan(none.bytes);
  expect(call.bytes - none.bytes).toBeLessThanOrEqual(1000);
  expect(hook.bytes - none.bytes).toBeLessThanOrEqual(1300);
});
