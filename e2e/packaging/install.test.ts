// Installs our packages as a user would: with npm, into new apps outside the checkout.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { launchChromium } from 'effcss-tooling/browsers';
import { ROOT } from 'effcss-tooling/packages';
import { preview } from 'vite';
import { expect, onTestFinished, test } from 'vitest';
import { install, tarballsOf } from './support/install.ts';
import { run } from './support/run.ts';

test.each(['react', 'vue', 'svelte', 'solid', 'angular'])(
  'a new %s app type-checks, builds and is styled',
  async (app) => {
    const folder = await install(app, ...tarballsOf('core', app));
    cpSync(join(import.meta.dirname, 'apps/card.ts'), join(folder, 'src/card.ts'));
    await run(folder, 'npm', 'run', 'build');

    const server = await preview({
      root: folder,
      configFile: false,
      logLevel: 'error',
      preview: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    const browser = await launchChromium();
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const errors = [];
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(server.resolvedUrls.local[0]);

    const button = page.getByRole('button');
    const color = () => button.evaluate((element) => getComputedStyle(element).color);
    expect(await color()).toBe('rgb(0, 0, 128)');
    expect(await button.evaluate((element) => getComputedStyle(element).paddingTop)).toBe('24px');
    await button.click();
    await expect.poll(color, { timeout: 20_000 }).toBe('rgb(220, 20, 60)');
    expect(errors).toEqual([]);
  },
);

test('a new webpack app with a CommonJS config builds on Node 20.19, and ships a recipe in 1 kB', async () => {
  const folder = await install('webpack', ...tarballsOf('core', 'unplugin'));
  expect(await run(folder, 'npm', 'run', '--silent', 'build')).toMatch(/^v20\.19\./);
  expect(gzipSync(readFileSync(join(folder, 'dist/main.js'))).length).toBeLessThanOrEqual(1000);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.setContent('<button>Save</button>');
  await page.addStyleTag({ path: join(folder, 'dist/main.css') });
  await page.addScriptTag({ path: join(folder, 'dist/main.js') });
  const styles = await page.getByRole('button').evaluate((element) => {
    const { color, paddingTop } = getComputedStyle(element);
    return [color, paddingTop];
  });
  expect(styles).toEqual(['rgb(0, 0, 128)', '24px']);
});

test('the core runs in plain Node 20, and with React in Jest with no set-up', async () => {
  const folder = await install('node', ...tarballsOf('core', 'react'));
  for (const script of ['import', 'require']) {
    const [version, name, tags] = JSON.parse(await run(folder, 'npm', 'run', '--silent', script));
    expect(version).toMatch(/^v20\./);
    expect(tags).toContain(`.${name}{padding:4px;}`);
  }
  expect(JSON.parse(await run(folder, 'npm', 'test', '--silent', '--', '--json'))).toMatchObject({
    numPassedTests: 3,
    success: true,
  });
});

// Git gives what is committed, so this test does not see changes in the working tree.
test('the repository installs by its git URL, as `effcss`', async () => {
  const folder = await install('git', `git+${pathToFileURL(ROOT).href}`);
  const [name, tags] = JSON.parse(await run(folder, 'npm', 'start', '--silent'));
  expect(tags).toContain(`.${name}{padding:4px;}`);
});
