// What a production build holds.
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { effcss } from '../src/index.ts';
import { openPage, PATIENT, STRICT_CSP, styleOf } from './support/browser.ts';
import { createProject, FRAMEWORKS, textOf } from './support/project.ts';

const BUDGET = 1500;
const PLAIN = "import { addPlainElements } from './plain.ts'; addPlainElements();";
const SEA = { themes: { sea: { space: 20 } } };
const RED = "export const red = ({ select }) => ({ [select('a')]: { color: 'rgb(200, 0, 0)' } });";

const mainWith = (code, options = '') => `
import { useStyleProvider } from '@effcss/core';
import * as sheets from './a.css.ts';
const provider = useStyleProvider(${options});
const app = document.querySelector('#app');
${code}`;

test('two builds of one source, in two folders, give the same bytes', async () => {
  const [first, second] = [0, 1].map(() => createProject({ 'main.ts': PLAIN }));
  const output = await first.build([effcss(SEA)]);
  expect(textOf(output, '.css')).toContain('letter-spacing:7px');
  expect(await second.build([effcss(SEA)])).toEqual(output);
});

test('CSS is minified, and split with the code that imports it', async () => {
  const output = await createProject({ 'main.ts': PLAIN }).build([effcss(SEA)]);
  const files = Object.keys(output).filter((name) => name.endsWith('.css'));
  const [late, ...others] = files.filter((name) => output[name].includes('letter-spacing'));
  expect([others, output[late].includes('width'), output['index.html'].includes(late)]).toEqual([[], false, false]);
  expect(output[late]).toMatch(/\{letter-spacing:7px\}\n?$/);
});

test('url() is resolved from the file of the maker, written out or imported', async () => {
  const svg = (id) => `<svg xmlns="http://www.w3.org/2000/svg" id="${id}"/>`;
  const project = createProject({
    'art/one.svg': svg('one'),
    'art/two.svg': svg('two'),
    'art/art.css.ts': `import two from './two.svg';
      export const art = () => ({ html: { backgroundImage: 'url(./one.svg)' }, body: { backgroundImage: \`url(\${two})\` } });`,
    'main.ts': "import './art/art.css.ts';",
  });
  await project.build([effcss()], { build: { assetsInlineLimit: 0 } });
  const { page, problems } = await openPage(await project.preview());
  for (const [selector, id] of Object.entries({ html: 'one', body: 'two' })) {
    const [, url] = /"(.*\/assets\/.*)"/.exec(await styleOf(page, selector, 'background-image'));
    expect(await (await fetch(url)).text()).toBe(svg(id));
  }
  expect(problems).toEqual([]);
});

test('plain data passes through, and a maker that is exported twice is written once', async () => {
  const project = createProject({
    'red.css.ts': RED,
    'a.css.ts': `export * from './red.css.ts';
      export const data = { list: [1, null, undefined], text: '</script>', map: new Map([['a', 1n]]) };
      export default 7;`,
    'main.ts': mainWith("Object.assign(window, { sheets }); app.className = provider.cx(sheets.red, 'a');"),
  });
  expect(textOf(await project.build([effcss()]), '.css').match(/color:/g)).toHaveLength(1);
  const { page } = await openPage(await project.preview());
  expect(await styleOf(page, '#app', 'color')).toBe('rgb(200, 0, 0)');
  expect(await page.evaluate('[{ ...sheets.data, map: [...sheets.data.map] }, sheets.default]')).toEqual([
    { list: [1, null, undefined], text: '</script>', map: [['a', 1n]] },
    7,
  ]);
});

test('include and exclude choose the files', async () => {
  const project = createProject({
    'a.style.ts': 'export const a = () => ({ a: { zIndex: 101 } });',
    'b.style.ts': 'export const b = () => ({ b: { zIndex: 102 } });',
    'c.css.ts': 'export const c = () => ({ i: { zIndex: 103 } });',
    'main.ts': ['a.style', 'b.style', 'c.css'].map((name) => `import './${name}.ts';`).join(''),
  });
  const output = await project.build([effcss({ include: '*.style.ts', exclude: /b\.style/ })]);
  expect(textOf(output, '.css').trim()).toBe('a{z-index:101}');
});

test.for([true, false])('runtime %s: a page that reads no theme value has no theme CSS', async (runtime) => {
  const code = "app.className = provider.cx(sheets.red, 'a'); window.darken = () => (provider.scheme = 'dark');";
  const project = createProject({ 'a.css.ts': RED, 'main.ts': mainWith(code) });
  expect(textOf(await project.build([effcss({ runtime })]), '.css')).not.toContain('--f-');
  const { page } = await openPage(await project.preview());
  expect(await page.locator('style').count()).toBe(0);
  await page.evaluate('darken()');
  expect(await styleOf(page, 'html', 'color-scheme')).toBe('dark');
});

test.for([true, false])('runtime %s: a saved choice is back after a reload, under a strict CSP', async (runtime) => {
  const project = createProject({
    'a.css.ts': 'export const a = ({ theme }) => ({ body: { margin: theme.space, color: theme.contrast } });',
    'main.ts': mainWith('provider.use(sheets.a); window.provider = provider;', '{ persist: true }'),
  });
  await project.build([effcss({ runtime, ...SEA })]);
  const { page, problems } = await openPage(await project.preview(STRICT_CSP));
  await page.evaluate("provider.theme.switch('sea'); provider.scheme = 'dark'");
  await page.reload();
  expect([await styleOf(page, 'body', 'margin'), await styleOf(page, 'body', 'color')]).toEqual([
    '20px',
    'rgb(255, 255, 255)',
  ]);
  expect(await page.evaluate('provider.theme.list')).toEqual(['sea']);
  expect(problems).toEqual([]);
});

test('other makers and theme changes run in the browser, beside the extracted sheets', async () => {
  const project = createProject({
    'a.css.ts': RED,
    'main.ts': mainWith(`
      const wide = ({ select, ref, theme }) => ({ [select('b')]: { width: theme.space(2) }, [ref(sheets.red, 'a')]: { height: 5 } });
      app.className = provider.cx.join(provider.cx(sheets.red, 'a'), provider.cx(wide, 'b'));
      window.provider = provider;`),
  });
  await project.build([effcss({ min: true, ...SEA })]);
  const { page, problems } = await openPage(await project.preview());
  const read = () => Promise.all(['color', 'width', 'height'].map((name) => styleOf(page, '#app', name)));
  expect(await read()).toEqual(['rgb(200, 0, 0)', '24px', '5px']);
  await page.evaluate("provider.theme.update({ space: 4 }, 'sea'); provider.theme.switch('sea')");
  await expect.poll(read, PATIENT).toEqual(['rgb(200, 0, 0)', '8px', '5px']);
  expect(problems).toEqual([]);
});

test('layers keep their order, whichever file loads first', async () => {
  const sheet = (layer, order) => `import { defineSheet } from '@effcss/core';
    export default defineSheet(() => ({ body: { order: ${order} } }), { layer: '${layer}' });`;
  const project = createProject({
    'top.css.ts': sheet('top', 2),
    'low.css.ts': sheet('low', 1),
    'main.ts': "import './top.css.ts'; import './low.css.ts';",
  });
  await project.build([effcss({ layers: ['low', 'top'] })]);
  expect(await styleOf((await openPage(await project.preview())).page, 'body', 'order')).toBe('2');
});

test(`with no runtime, useStyles adds at most ${BUDGET} bytes to a React app, minified and gzipped`, async () => {
  const sizeWith = async (imports, className) => {
    const project = createProject({
      'a.css.ts': RED,
      'main.ts': "import './app.tsx';",
      'app.tsx': `import { createRoot } from 'react-dom/client'; ${imports}
        const App = () => <p className={${className}} />;
        createRoot(document.querySelector('#app')).render(<App />);`,
    });
    // React is a chunk of its own, so that ours is compressed with nothing to lean on.
    const codeSplitting = { groups: [{ name: 'react', test: /node_modules\/(react|react-dom|scheduler)\// }] };
    const plugins = [await FRAMEWORKS.react(), effcss({ runtime: false })];
    const output = await project.build(plugins, { build: { rolldownOptions: { output: { codeSplitting } } } });
    const own = Object.entries(output).filter(([name]) => !name.includes('react'));
    return { project, size: gzipSync(textOf(Object.fromEntries(own), '.js'), { level: 9 }).length };
  };
  const plain = await sizeWith('', "'a'");
  const ours = await sizeWith(
    "import { useStyles } from '@effcss/react'; import { red } from './a.css.ts';",
    "useStyles(red)('a')",
  );
  expect(await styleOf((await openPage(await ours.project.preview())).page, 'p', 'color')).toBe('rgb(200, 0, 0)');
  console.info(`useStyles adds ${ours.size - plain.size} bytes.`);
  expect(ours.size - plain.size).toBeLessThanOrEqual(BUDGET);
});

test('the shared values that an extracted file uses are in its CSS', async () => {
  const project = createProject({
    'values.ts': `import { animation, defineTokens } from '@effcss/core';
      const tokens = defineTokens({ top: '1px', $dark: { top: '2px' } });
      export const hold = animation({ '0%, 100%': { top: tokens.top } });
      export const unused = animation({ to: { left: 77 } });`,
    'a.css.ts': `import { hold } from './values.ts';
      export const held = () => ({ body: { animation: hold + ' 1000s' } });`,
    'main.ts': "import './a.css.ts'; document.documentElement.dataset.fScheme = 'dark';",
  });
  expect(textOf(await project.build([effcss()]), '.css').match(/@keyframes/g)).toHaveLength(2);
  const { page, problems } = await openPage(await project.preview());
  expect([await styleOf(page, 'body', 'top'), problems]).toEqual(['2px', []]);
});

test('an excluded recipe compiles at run time, beside extracted sheets that can select it', async () => {
  const project = createProject({
    'box.ts': `import { recipe } from '@effcss/core';
      export const box = recipe({ base: { top: 1 }, variants: { size: { l: { left: 2 } } } });`,
    'a.css.ts': `import { box } from './box.ts';
      export const a = ({ select }) => ({ [select('a')]: { right: 3 }, [\`\${box}\`]: { bottom: 4 } });`,
    'main.ts': `import { box } from './box.ts';
      ${mainWith("app.className = provider.cx(sheets.a, 'a') + ' ' + box({ size: 'l' });")}`,
  });
  expect(textOf(await project.build([effcss({ exclude: 'box.ts' })]), '.css')).not.toContain('left:');
  const { page, problems } = await openPage(await project.preview());
  expect(await styleOf(page, '#app', 'inset')).toBe('1px 3px 4px 2px');
  expect(problems).toEqual([]);
});
