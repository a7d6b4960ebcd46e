// An app under the Vite plugin, with installed kits: ES modules, CommonJS, and one with its own copy of the library.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { install, tarballsOf } from './support/install.ts';
import { serve } from './support/serve.ts';

const FROM_RUNTIME = {
  esm: '10px 1px',
  cjs: '20px 2px',
  nested: '10px 1px',
  mui: '7px auto',
  styled: '8px auto',
  prop: '9px auto',
};

const browser = await launchChromium();
afterAll(() => browser.close());

let folder;

beforeAll(async () => {
  // Without this flag npm links the kits, and Vite takes them for the app's own source.
  folder = await install('kits', '--install-links', ...tarballsOf('core', 'react', 'vite'));
  const copy = (from, to) =>
    cpSync(join(folder, 'node_modules', from), join(folder, 'node_modules', to), { recursive: true });
  // As npm lays out a kit that needs another version than the app.
  copy('esm-kit', 'nested-kit');
  for (const name of ['@effcss/core', '@effcss/react']) copy(name, `nested-kit/node_modules/${name}`);
}, 600_000);

const offsetsOf = (page) =>
  page.$$eval('main p', (elements) =>
    Object.fromEntries(
      elements.map((each) => [each.id, `${getComputedStyle(each).top} ${getComputedStyle(each).left}`]),
    ),
  );

test.each([
  ['in development, with our JSX', { command: 'dev', jsxImportSource: '@effcss/react' }],
  [
    "in development, with Emotion's JSX and a kit that is neither pre-bundled nor external",
    {
      command: 'dev',
      jsxImportSource: '@emotion/react',
      config: { optimizeDeps: { exclude: ['esm-kit'] }, ssr: { noExternal: ['esm-kit'] } },
    },
  ],
  ['in a build', { command: 'build', jsxImportSource: '@effcss/react' }],
])('kits are styled in the browser and on a server %s', async (_, options) => {
  const { url, html } = await serve(folder, JSON.stringify(options));
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));

  await page.setContent(html);
  expect(await offsetsOf(page)).toMatchObject(FROM_RUNTIME);

  await page.goto(url, { timeout: 120_000 });
  await expect
    .poll(async () => errors.length || (await page.locator('main').count()), { timeout: 60_000 })
    .toBeTruthy();
  expect(errors).toEqual([]);
  expect(await offsetsOf(page)).toEqual({ ...FROM_RUNTIME, own: '30px auto' });
});
