// One app with a kit of each kind, under each of the app's options.
import { execFile } from 'node:child_process';
import { cpSync, globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import effcssForWebpack from '@effcss/unplugin/webpack';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import webpack from 'webpack';
import { effcss } from '../src/index.ts';
import { openPage, PATIENT, styleOf } from './support/browser.ts';
import { KITS, numberOf, publish, sample } from './support/kits.ts';
import { createProject, FRAMEWORKS, TEMP, textOf } from './support/project.ts';

const NAMES = Object.keys(KITS);
const RELEASED = join(import.meta.dirname, '../../../e2e/release/recordings/9f44c56');

mkdirSync(TEMP, { recursive: true });
const shelf = mkdtempSync(join(TEMP, 'kits-'));
afterAll(() => rmSync(shelf, { recursive: true, force: true }));

const stylesheets = {};
beforeAll(async () => {
  for (const name of NAMES)
    stylesheets[name] = await publish(name, join(shelf, 'workshop', name), join(shelf, 'packages', name));
});

/** A bundler has put that kit's makers where nothing can find them. */
const hasMakers = (name, options) => name !== 'no-plugin' || options?.runtime !== false;

const viewOf = (name, options) => `
${stylesheets[name] ? `import '${stylesheets[name]}';` : ''}
import { useRecipe, useStyles } from '@effcss/react';
import { createElement as h } from 'react';
import { button, card, Card, hold } from '${name}';
import { wideButton } from './wide.js';
const Cards = () => h('div', null, h(Card, { id: '${name}-own' }), h('p', { id: '${name}-card', className: useStyles(card)('card') }));
export default () => h('div', null,
  h('p', { id: '${name}-button', className: useRecipe(button)({ size: 'l' }), style: { animation: hold + ' 1000s' } }),
  h('p', { id: '${name}-wide', className: useRecipe(wideButton)({ size: 's' }) }),
  ${hasMakers(name, options) ? 'h(Cards)' : ''});`;

function createApp(options, names = NAMES) {
  const project = createProject({
    ...Object.fromEntries(
      names.flatMap((name) => [
        [`${name}/view.js`, viewOf(name, options)],
        [`${name}/wide.js`, sample('wide-button.ts').replace('my-kit', name)],
      ]),
    ),
    'package.json': JSON.stringify({
      type: 'module',
      dependencies: Object.fromEntries(names.map((name) => [name, '*'])),
    }),
    'own.css.ts': "export const own = ({ select, theme }) => ({ [select('own')]: { margin: theme.space(1) } });",
    'app.js': `
      import { StyleProvider, useStyles } from '@effcss/react';
      import { createElement as h } from 'react';
      import { own } from './own.css.ts';
      ${names.map((name, index) => `import View${index} from './${name}/view.js';`).join('')}
      const Own = () => h('p', { id: 'own', className: useStyles(own)('own') });
      export const app = (provider) => h(StyleProvider, { provider }, h(Own), ${names.map((_, index) => `h(View${index})`).join()});`,
    'main.ts': `
      import { useStyleProvider } from '@effcss/core';
      import { createElement as h, useEffect } from 'react';
      import { createRoot, hydrateRoot } from 'react-dom/client';
      import { app } from './app.js';
      const provider = useStyleProvider();
      const Page = () => (useEffect(() => void (window.provider = provider), []), app(provider));
      const root = document.querySelector('#app');
      if (root.firstChild) hydrateRoot(root, h(Page));
      else createRoot(root).render(h(Page));`,
    'server.ts': `
      import { createProvider } from '@effcss/core';
      import { renderToString } from 'react-dom/server';
      import { app } from './app.js';
      const provider = createProvider();
      const html = renderToString(app(provider));
      console.log(provider + '<div id="app">' + html + '</div>');`,
  });
  cpSync(join(shelf, 'packages'), join(project.root, 'node_modules'), { recursive: true });
  return project;
}

/** Puts what Node prints in the place of the page's empty element. */
async function prerender(project, ...args) {
  const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: project.root });
  expect(stderr).toBe('');
  await project.edit('index.html', '<div id="app"></div>', stdout);
}

async function expectStyled(page, options, { names = NAMES, isSwitched = false } = {}) {
  const space = options?.theme?.space ?? 12;
  const expected = { own: { margin: `${space}px` } };
  for (const name of names) {
    const size = `${numberOf(name)}px`;
    const gap = isSwitched ? '4px' : size;
    const color = isSwitched ? 'rgb(0, 255, 255)' : 'rgb(0, 0, 128)';
    expected[`${name}-button`] = { color, padding: gap, fontSize: '20px', top: size };
    expected[`${name}-wide`] = { color, padding: gap, fontSize: '12px', marginLeft: gap };
    if (!hasMakers(name, options)) continue;
    // A kit that was built ahead reads the variables of its own prefix.
    const isApart = options?.pre && ['guide', 'modules'].includes(name);
    expected[`${name}-own`] = expected[`${name}-card`] = {
      width: size,
      margin: `${KITS[name].space ?? (isApart ? 12 : space)}px`,
      color: isSwitched ? 'rgb(255, 255, 255)' : 'rgb(0, 0, 0)',
    };
  }
  const read = (all) =>
    Object.fromEntries(
      Object.entries(all).map(([id, styles]) => {
        const style = getComputedStyle(document.getElementById(id));
        return [id, Object.fromEntries(Object.keys(styles).map((name) => [name, style[name]]))];
      }),
    );
  expect(await page.evaluate(read, expected)).toEqual(expected);
}

async function expectWorking(url, options, names = NAMES) {
  const { page, problems } = await openPage(url);
  await expect.poll(async () => problems.length || page.evaluate('!!window.provider'), PATIENT).toBeTruthy();
  expect(problems).toEqual([]);
  await expectStyled(page, options, { names });
  await page.evaluate("provider.theme.switch('compact'); provider.scheme = 'dark'");
  await expectStyled(page, options, { names, isSwitched: true });
  expect(problems).toEqual([]);
}

test("a kit's build names nothing of the plugin's, and no place on its author's disk", () => {
  const files = globSync('*/dist/**', { cwd: join(shelf, 'packages') }).map((file) => join(shelf, 'packages', file));
  const texts = files.filter((file) => statSync(file).isFile()).map((file) => readFileSync(file, 'utf8'));
  expect(texts.length).toBeGreaterThan(NAMES.length);
  for (const text of texts) {
    expect(text).not.toMatch(/effcss:(theme|setup|core)|["'][^"'\n]*\.effcss\.css["']/);
    expect(text).not.toContain(join(import.meta.dirname, '../../..'));
  }
  expect(readFileSync(join(shelf, 'packages/core-external/dist/index.js'), 'utf8')).toMatch(
    /from "@effcss\/core\/internal\/adapter"/,
  );
});

describe.each([
  ['no plugin', null],
  ['a theme', { theme: { space: 20 }, strict: true }],
  ['another prefix, and short names', { pre: 'app', min: true, theme: { space: 20 } }],
  ['no runtime', { runtime: false }],
])('an app with %s', (_, options) => {
  const plugins = () => (options ? [effcss(options)] : []);

  test('has its kits styled in a build, also before any script runs', async () => {
    const project = createApp(options);
    await project.build(plugins(), { build: { ssr: 'server.ts' } });
    await prerender(project, 'dist/server.js');
    await project.build(plugins());
    const url = await project.preview();
    await expectStyled((await openPage(url, { javaScriptEnabled: false })).page, options);
    await expectWorking(url, options);
  });

  test('has its kits styled in development, where they are pre-bundled', async () => {
    const project = createApp(options);
    process.env['NODE_ENV'] = 'development';
    await prerender(project, join(import.meta.dirname, 'support/render.ts'), JSON.stringify(options));
    const { server, url } = await project.serve(plugins());
    await expectWorking(url, options);
    expect(Object.keys(server.environments.client.depsOptimizer.metadata.optimized)).toEqual(
      expect.arrayContaining(NAMES),
    );
  });
});

test('pre-bundled kits keep their CSS after a restart, and follow a change of options', async () => {
  const names = ['source'];
  const project = createApp({}, names);
  const first = { runtime: false };
  for (const options of [first, first, { ...first, pre: 'app' }]) {
    const { server, url } = await project.serve([effcss(options)]);
    await expectWorking(url, options, names);
    await server.close();
  }
});

test('webpack takes a source kit and pre-built ones', async () => {
  const names = ['tsc', 'guide', 'core-bundled'];
  const options = { runtime: false, pre: 'app' };
  const project = createApp(options, names);
  const compiler = webpack({
    mode: 'production',
    context: project.root,
    entry: './main.ts',
    output: { path: join(project.root, 'dist') },
    experiments: { css: true },
    optimization: { minimize: false },
    plugins: [effcssForWebpack(options)],
  });
  const stats = await promisify(compiler.run.bind(compiler))();
  expect(stats.compilation.errors.map(String)).toEqual([]);
  const [script, stylesheet] = ['js', 'css'].map((type) => globSync(`*.${type}`, { cwd: join(project.root, 'dist') }));
  const head = `<link rel="icon" href="data:,"><link rel="stylesheet" href="${stylesheet}">`;
  project.write(
    'dist/index.html',
    `<!doctype html>${head}<div id="app"></div><script type="module" src="${script}"></script>`,
  );
  await expectWorking(await project.preview(), options, names);
});

test.for(['source', 'guide', 'commonjs', 'core-bundled'])(
  "an app that only extends the %s kit has its tokens' themes",
  async (name) => {
    const project = createApp({}, [name]);
    project.write(
      'main.ts',
      `${stylesheets[name] ? `import '${stylesheets[name]}';` : ''}
      import { useStyleProvider } from '@effcss/core'; import { wideButton } from './${name}/wide.js';
      document.body.className = wideButton();
      window.provider = useStyleProvider();`,
    );
    await project.build([effcss({ pre: 'app', strict: true })]);
    const { page } = await openPage(await project.preview());
    expect(await styleOf(page, 'body', 'padding')).toBe(`${numberOf(name)}px`);
    await page.evaluate("provider.theme.switch('compact')");
    expect(await styleOf(page, 'body', 'padding')).toBe('4px');
  },
);

test("an app's file of makers may export a pre-built kit's maker, and select it", async () => {
  const project = createApp({}, []);
  project.write(
    'a.css.ts',
    `import { card } from 'core-external'; export { card };
    export const a = ({ ref }) => ({ [ref(card, 'card')]: { height: 7 } });`,
  );
  project.write(
    'main.ts',
    `import 'core-external/style.css'; import { useStyleProvider } from '@effcss/core'; import { card } from './a.css.ts';
    document.body.className = useStyleProvider().cx(card, 'card');`,
  );
  await project.build([effcss()]);
  const { page } = await openPage(await project.preview());
  expect([await styleOf(page, 'body', 'width'), await styleOf(page, 'body', 'height')]).toEqual(['104px', '7px']);
});

test.for([true, false])("runtime %s: the first release's kit is styled", async (runtime) => {
  const project = createProject({
    'node_modules/old/package.json': '{ "type": "module", "main": "kit.js" }',
    'main.ts': `import { useStyleProvider } from '@effcss/core'; import { badge } from 'old'; import 'old/kit.css';
      document.body.className = useStyleProvider().cx(badge, 'badge.size:l');`,
  });
  for (const file of ['kit.js', 'kit.css']) cpSync(join(RELEASED, file), join(project.root, 'node_modules/old', file));
  await project.build([effcss({ runtime })]);
  expect(await styleOf((await openPage(await project.preview())).page, 'body', 'inset')).toBe('21px auto auto 22px');
});

test("a library's theme gives way to the app's own values, in either order, but not to the defaults", async () => {
  const project = createProject({
    'kit.css.ts': 'export const a = ({ theme }) => ({ body: { top: theme.space(1), left: theme.radius(1) } });',
    'main.ts': "import './kit.css.ts';",
  });
  const cssWith = async (theme, more) => textOf(await project.build([effcss({ theme })], more), '.css');
  const kit = await cssWith(
    { space: 30, radius: 31 },
    { build: { lib: { entry: 'kit.css.ts', formats: ['es'], fileName: 'kit' } } },
  );
  const app = await cssWith({ space: 20 });
  const { page } = await openPage('about:blank');
  for (const css of [kit + app, app + kit]) {
    await page.setContent(`<style>${css}</style>`);
    expect(await styleOf(page, 'body', 'inset')).toBe('20px auto auto 31px');
  }
});

test.for([true, false])('runtime %s: a library that is a whole widget has its own settings', async (runtime) => {
  const project = createProject({
    'a.css.ts': "export const a = ({ select, theme }) => ({ [select('a')]: { top: theme.space(1) } });",
    'main.ts': `import { useStyleProvider } from '@effcss/core'; import { a } from './a.css.ts';
      export const provider = useStyleProvider();
      document.body.className = provider.cx(a, 'a');`,
  });
  const lib = { entry: 'main.ts', name: 'widget', formats: ['iife'], fileName: 'widget' };
  const plugin = effcss({ runtime, pre: 'w', min: true, theme: { space: 20 }, themes: { sea: { space: 30 } } });
  const output = await project.build([plugin], { build: { lib }, define: { 'process.env.NODE_ENV': '"production"' } });
  const { page, problems } = await openPage('about:blank');
  await page.addStyleTag({ content: textOf(output, '.css') });
  await page.addScriptTag({ content: textOf(output, '.js') });
  expect(await styleOf(page, 'body', 'top')).toBe('20px');
  await page.evaluate("widget.provider.theme.switch('sea')");
  expect([await styleOf(page, 'body', 'top'), await page.locator('style').count(), problems]).toEqual(['30px', 1, []]);
});

test.for([
  ['vue', '<script setup>$</script><template><p :class="box()" /></template>', 'createApp(Box).mount(target)'],
  ['svelte', '<script>$</script><p class={box()}></p>', 'mount(Box, { target })'],
])("a source kit's %s components are extracted", async ([name, component, mount]) => {
  const script = `import { recipe } from '@effcss/core'; import { top } from './top.js'; const box = recipe({ base: { top } });`;
  const project = createProject({
    'package.json': '{ "type": "module", "dependencies": { "kit": "*" } }',
    'node_modules/kit/package.json': JSON.stringify({
      name: 'kit',
      type: 'module',
      exports: { svelte: './index.js', default: './index.js' },
    }),
    'node_modules/kit/index.js': `export { default as Box } from './Box.${name}';`,
    'node_modules/kit/top.js': 'export const top = 7;',
    [`node_modules/kit/Box.${name}`]: component.replace('$', script),
    'main.ts': `import { ${/\w+/.exec(mount)[0]} } from '${name}'; import { Box } from 'kit'; const target = document.querySelector('#app'); ${mount};`,
  });
  const plugins = async () => [await FRAMEWORKS[name](), effcss({ runtime: false })];
  await project.build(await plugins());
  for (const url of [await project.preview(), (await project.serve(await plugins())).url]) {
    const { page, problems } = await openPage(url);
    expect([await styleOf(page, 'p', 'top'), problems]).toEqual(['7px', []]);
  }
});
