// Renders on a server with the oldest version that each peer range allows.
import { cpSync, globSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { launchChromium } from 'effcss-tooling/browsers';
import { PACKAGES } from 'effcss-tooling/packages';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { install, tarballsOf } from './support/install.ts';
import { run } from './support/run.ts';
import { serve } from './support/serve.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');

const RANGES = Object.fromEntries(
  PACKAGES.flatMap(({ folder }) => Object.entries(JSON.parse(read(folder, 'package.json')).peerDependencies ?? {})),
);
const floorsOf = (peer) => RANGES[peer].match(/\d+\.\d+\.\d+/g);
const oldest = (peer, name = peer) => `${name}@${floorsOf(peer)[0]}`;

/** The page must have a rule for the class of its `<p>`. */
function expectStyled(html) {
  const [, name] = /<p class="([\w-]+)/.exec(html);
  expect(html).toContain(`.${name}{padding:4px;}`);
}

let folder;

beforeAll(async () => {
  folder = await install(
    'floors',
    // MUI 5.0 declares only React 17.
    '--legacy-peer-deps',
    ...tarballsOf('core', 'react', 'vue', 'svelte', 'solid', 'angular', 'vite'),
    // esbuild is a peer only for its types, in any version.
    ...Object.keys(RANGES)
      .filter((peer) => !/^@(effcss|types)\/|^esbuild$/.test(peer))
      .map((peer) => oldest(peer)),
    oldest('react', 'react-dom'),
    ...['compiler', 'platform-browser', 'platform-server'].map((name) => oldest('@angular/core', `@angular/${name}`)),
    '@emotion/styled@11.3.0',
    '@sveltejs/vite-plugin-svelte@6.1.0',
    'rxjs@7',
  );
}, 600_000);

test.each([
  [oldest('react'), ['react.js']],
  [`${oldest('@mui/material')} with ${oldest('@emotion/react')}`, ['mui.cjs']],
  [oldest('vue'), ['vue.js']],
  [oldest('solid-js'), ['solid.js', 'solid-js/web']],
  [oldest('@angular/core'), ['angular.js']],
])('%s', async (_, args) => {
  expectStyled(await run(folder, 'node', ...args));
});

test(`${oldest('svelte')} in ${oldest('@sveltejs/kit')}, extracted with ${oldest('vite')}`, async () => {
  await run(folder, 'node', 'node_modules/vite/bin/vite.js', 'build');
  const output = join(folder, '.svelte-kit/output');
  const html = read(output, 'prerendered/pages/index.html');
  expectStyled(html);

  const [, name] = /<main class="([\w-]+)/.exec(html);
  const css = globSync('client/**/*.css', { cwd: output }).map((file) => read(output, file));
  expect(css.join('')).toMatch(new RegExp(`\\.${name}[^{]*\\{margin:6px`));
});

test.for(['dev', 'build'])(`${oldest('vite')} %s extracts an installed kit`, async (command) => {
  const app = join(folder, 'kit-app');
  cpSync(join(app, 'kit'), join(app, 'node_modules/kit'), { recursive: true });
  const { url } = await serve(app, command);
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(url, { timeout: 120_000 });
  const read = () => page.$$eval('body, p', (all) => all.map((each) => getComputedStyle(each).inset).join(', '));
  const expectInsets = (expected) => expect.poll(async () => errors[0] ?? read(), { timeout: 60_000 }).toBe(expected);
  await expectInsets('1px auto 2px 12px, 3px auto auto');
  if (command === 'build') return;

  const added = join(app, 'added.html');
  onTestFinished(() => rmSync(added));
  writeFileSync(added, '');
  await expectInsets('1px auto 4px 12px, 3px auto auto');
});

test(`${oldest('vite')} builds a kit`, async () => {
  const app = join(folder, 'kit-app');
  await run(app, 'node', '../node_modules/vite/bin/vite.js', 'build', '--config', 'library.config.js');
  const script = read(app, 'library/kit.js');
  expect(script.match(/(?<=from ").*(?=")/g)).toEqual(['@effcss/core/internal']);
  const [, id] = /id: "(\w+)"/.exec(script);
  expect(read(app, 'library/kit.css')).toMatch(new RegExp(`--k-space: ?20[^]*\\.k${id}-card`));
});

const solid2 = floorsOf('solid-js')[1];

test(`solid-js@${solid2}`, async () => {
  const app = await install(
    'floors-solid-2',
    ...tarballsOf('core', 'solid'),
    `solid-js@${solid2}`,
    `@solidjs/web@${solid2}`,
  );
  for (const file of ['card.js', 'solid.js']) cpSync(join(folder, file), join(app, file));
  expectStyled(await run(app, 'node', 'solid.js', '@solidjs/web'));
});
