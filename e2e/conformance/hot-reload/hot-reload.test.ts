import { cpSync, globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from 'effcss-tooling/browsers';
import type { Browser } from 'playwright';
import { createServer, mergeConfig } from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { FRAMEWORKS } from '../frameworks.ts';
import { pathTo, viteConfig } from '../vite-config.ts';

// The frameworks' plugins turn hot reload off in tests.
process.env['NODE_ENV'] = 'development';
delete process.env['VITEST'];

/** What the docs tell people to add to a file of makers, so that no component is set up again. */
const ACCEPT = `
import { useStyleProvider } from '@effcss/core';

import.meta.hot?.accept((next) => {
  useStyleProvider().remake(next?.button, button);
  useStyleProvider().remake(next?.page, page);
});`;

let browser: Browser;
beforeAll(async () => void (browser = await launchChromium()));
afterAll(() => browser.close());

/** Serves a copy of a framework's app, opens it, and clicks once, which both the button and its parent count. */
async function openApp(name: string, appended = '') {
  const framework = FRAMEWORKS.find((other) => other.name === name)!;
  mkdirSync(pathTo('.temp'), { recursive: true });
  const root = mkdtempSync(pathTo('.temp/app-'));
  const sheets = join(root, 'sheets.ts');
  let source = readFileSync(pathTo('hot-reload/sheets.ts'), 'utf8') + appended;
  cpSync(pathTo(`hot-reload/${framework.driver}`), join(root, 'src'), { recursive: true });
  writeFileSync(sheets, source);
  const [main] = globSync('src/main.*', { cwd: root });
  writeFileSync(
    join(root, 'index.html'),
    `<link rel="icon" href="data:,"><div id="app"></div><script type="module" src="/${main}"></script>`,
  );

  const server = await createServer(
    mergeConfig(await viteConfig(framework, false), {
      root,
      cacheDir: join(root, '.vite'),
      // Vite pre-bundles installed packages, but not linked ones unless asked.
      optimizeDeps: { include: ['@effcss/core', `@effcss/${framework.driver}`] },
      server: { host: '127.0.0.1', port: 0, watch: null },
    }),
  );
  const page = await browser.newPage();
  const errors: string[] = [];
  onTestFinished(async () => {
    await page.close();
    await server.close();
    rmSync(root, { recursive: true });
    expect(errors).toEqual([]);
  });
  page.on('pageerror', (error) => errors.push(error.message));
  page.on('console', (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()));
  await server.listen();
  await page.goto(server.resolvedUrls!.local[0]!, { timeout: 90_000 });
  await page.click('button');

  const read = () =>
    page.evaluate(() => {
      const button = document.querySelector('button')!;
      const { color, marginTop } = getComputedStyle(document.body);
      const [own, parent] = [button.textContent.trim(), document.querySelector('output')!.textContent];
      const { left, right } = getComputedStyle(document.querySelector('u')!);
      return { mark: `${left} ${right}`, color, marginTop, width: getComputedStyle(button).width, own, parent };
    });

  /** Edits the makers, then the recipe, and expects the counts to stay as `kept` has them. */
  return async function editAndCheck(kept: { own?: string; parent: string }) {
    const steps = [
      ['width: 50', 'width: 70', 'rgb(255, 0, 0)'],
      ['rgb(255, 0, 0)', 'rgb(0, 0, 255)', 'rgb(0, 0, 255)'],
      ['rgb(0, 0, 255)', 'rgb(255, 0, 0)', 'rgb(255, 0, 0)'],
      ["body: { color: 'rgb(255, 0, 0)' },", '', 'rgb(0, 0, 0)'],
    ] as const;
    const expectPage = (expected: object) => expect.poll(read, { timeout: 30_000 }).toMatchObject(expected);
    await expectPage({ width: '50px', color: 'rgb(255, 0, 0)', own: '1', parent: '1' });
    for (const [from, to, color] of steps) {
      writeFileSync(sheets, (source = source.replace(from, to)));
      // Announced by hand: a real watcher drops changes that follow each other closely.
      server.watcher.emit('change', sheets);
      await expectPage({ width: '70px', color, marginTop: '33px', ...kept });
    }
    // A file that accepts its own updates keeps them from the components, and so is no place for a recipe.
    if (appended) return;
    for (const [from, to, mark] of [
      ['right: 2', 'right: 3', '1px 3px'],
      ['left: 1', '', 'auto 3px'],
    ] as const) {
      writeFileSync(sheets, (source = source.replace(from, to)));
      server.watcher.emit('change', sheets);
      await expectPage({ mark, ...kept });
    }
  };
}

describe('editing makers and a recipe, and deleting a global rule', () => {
  test('keeps all state in React', async () => {
    const editAndCheck = await openApp('react-19');
    await editAndCheck({ own: '1', parent: '1' });
  });

  // These frameworks set a component up again when any module that it imports has changed.
  describe.each(['vue', 'svelte', 'solid-2'])('in %s', (name) => {
    test('keeps the state of the components that do not import them', async () => {
      const editAndCheck = await openApp(name);
      await editAndCheck({ parent: '1' });
    });

    test('keeps all state if their file accepts its own updates', async () => {
      const editAndCheck = await openApp(name, ACCEPT);
      await editAndCheck({ own: '1', parent: '1' });
    });
  });
});
