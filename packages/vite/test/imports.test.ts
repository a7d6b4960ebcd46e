// What a file of makers may import and use.
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { effcss } from '../src/index.ts';
import { openPage, PATIENT, styleOf } from './support/browser.ts';
import { createProject, textOf } from './support/project.ts';

const SVG = '<svg xmlns="http://www.w3.org/2000/svg"/>';
const manifest = (more) => JSON.stringify({ version: '1.0.0', ...more });

const FILES = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: { experimentalDecorators: true, paths: { '#lib/*': ['./lib/*'] } },
  }),
  '.env': 'VITE_GAP=4',
  'lib/n.ts': 'export const n = 5; export default 6;',
  'parts/a.ts': 'export default 1; export const k = 3;',
  'parts/b.ts': 'export default 2; export const k = 4;',
  'parts/deep/c.json': '{ "k": 9 }',
  'note.txt': 'hello',
  'a.svg': SVG,
  'a.bin': 'abc',
  'text.css': "@import './inner.css';",
  'inner.css': 'i{top:0}',
  'public/p.svg': SVG,
  '../linked/package.json': manifest({ name: 'linked', type: 'module', exports: './index.ts' }),
  '../linked/index.ts': 'export const n: number = 7;',
  'node_modules/loose/package.json': manifest({ type: 'module', main: 'index.js' }),
  'node_modules/loose/index.js': "export * from './scale';",
  'node_modules/loose/scale/index.js': 'export const n = 8;',
  'node_modules/dual/package.json': manifest({ main: 'main.js', module: 'module.js' }),
  'node_modules/dual/main.js': 'Object.assign(module.exports, { n: 9 });',
  'node_modules/dual/module.js': "export { n } from './n';",
  'node_modules/dual/n.js': 'export const n = 9;',
  'node_modules/common/package.json': manifest({}),
  'node_modules/common/index.js': 'exports.n = 10;',
  'node_modules/sided/package.json': manifest({ type: 'module', exports: { browser: './web.js', node: './node.js' } }),
  'node_modules/sided/web.js': 'export const n = document.title.length;',
  'node_modules/sided/node.js': "import { sep } from 'path'; export const n = sep.length;",
};

/** What comes first, an expression, and its value. */
const CASES = {
  glob: [
    '',
    "import.meta.glob('./parts/*.ts', { eager: true, import: 'k' })",
    { './parts/a.ts': 3, './parts/b.ts': 4 },
  ],
  globOfModules: ['', "import.meta.glob<any>(['/parts/*.ts', '!**/b.ts'], { eager: true })['/parts/a.ts'].default", 1],
  globThatWaits: ['', "await import.meta.glob('./parts/**/*.json', { import: 'k' })['./parts/deep/c.json']()", 9],
  globWithQuery: [
    '',
    "import.meta.glob('./*.txt', { eager: true, query: '?raw', import: 'default' })",
    { './note.txt': 'hello' },
  ],
  globWithBase: ['', "Object.keys(import.meta.glob('./*.ts', { base: './parts' }))", ['./a.ts', './b.ts']],
  globWithAlias: ['', "Object.keys(import.meta.glob('~styles/tok*.ts'))", ['/styles/tokens.ts']],
  env: [
    'const { MODE } = import.meta.env;',
    '[import.meta.env.VITE_GAP, MODE, import.meta.env.PROD]',
    ['4', 'production', true],
  ],
  define: ['', '[__GAP__, __BRAND__.size, process.env.FLAVOUR, import.meta.env.EXTRA]', [3, 2, 'sea', { a: 1 }]],
  meta: ['', "[import.meta.url.endsWith('/meta.css.ts'), !import.meta.hot]", [true, true]],
  metaResolve: ['', "import.meta.resolve('./note.txt').endsWith('/app/note.txt')", true],
  raw: ["import text from './note.txt?raw';", 'text', 'hello'],
  inlineCss: ["import text from './text.css?inline';", 'text.trim()', 'i{top:0}'],
  inlineSvg: [
    "import url from './a.svg?inline';",
    'url',
    "data:image/svg+xml,%3csvg%20xmlns='http://www.w3.org/2000/svg'/%3e",
  ],
  publicFile: ["import url from '/p.svg';", 'url', '/p.svg'],
  json: ["import all, { k } from './parts/deep/c.json';", '[all, k]', [{ k: 9 }, 9]],
  alias: ["import * as tokens from '~styles/tokens';", 'Object.keys(tokens).length > 0', true],
  fromRoot: ["import { n } from '/lib/n.ts';", 'n', 5],
  tsconfigPaths: ["import six, { n } from '#lib/n';", '[n, six]', [5, 6]],
  linked: ["import { n } from 'linked';", 'n', 7],
  builtIn: [
    "import { readFileSync } from 'node:fs';",
    "readFileSync(new URL('note.txt', import.meta.url), 'utf8')",
    'hello',
  ],
  dynamic: ["const name = 'b';", '(await import(`./parts/${name}.ts`)).k', 4],
  decorators: [
    `const twice = (_, __, { value }) => ({ value: () => value() * 2 }), named = (each) => void (each.label = 'a');
    @named
    class Scale {
      @twice
      step() { return 4; }
    }
    enum Side { Top = 1 }`,
    '[new Scale().step(), Scale.label, Side.Top]',
    [8, 'a', 1],
  ],
  noExtensions: ["import { n } from 'loose';", 'n', 8],
  moduleField: ["import { n } from 'dual';", 'n', 9],
  commonJs: ["import all, { n } from 'common';", '[all.n, n]', [10, 10]],
  buildForNode: ["import { n } from 'sided';", 'n', 1],
};

const CONFIG = {
  define: { __GAP__: 3, __BRAND__: { size: 2 }, 'process.env.FLAVOUR': '"sea"', 'import.meta.env.EXTRA': { a: 1 } },
  resolve: { tsconfigPaths: true },
};

function createApp(files) {
  const project = createProject({ ...FILES, ...files });
  mkdirSync(join(project.root, 'node_modules'), { recursive: true });
  symlinkSync(join(project.root, '../linked'), join(project.root, 'node_modules/linked'), 'junction');
  return project;
}

test.for(Object.keys(CASES))('%s', async (name) => {
  const [before, expression, expected] = CASES[name];
  const project = createApp({ [`${name}.css.ts`]: `${before}\nexport default ${expression};` });
  const lib = { entry: `${name}.css.ts`, formats: ['es'], fileName: 'out' };
  await project.build([effcss()], { ...CONFIG, build: { lib } });
  expect((await import(join(project.root, 'dist/out.js'))).default).toEqual(expected);
});

test('URLs of assets and public files get the base, and token packages serve recipes too', async () => {
  const project = createApp({
    'a.css.ts': `import a from './a.bin?url'; import b from './a.svg?no-inline'; import c from '/p.svg';
      export const all = () => ({ a: { backgroundImage: [a, b, c].map((url) => \`url(\${url})\`).join() } });`,
    'main.ts': `import './a.css.ts'; import { recipe } from '@effcss/core';
      import { n as top } from 'loose'; import { n as left } from 'dual'; import { n as right } from 'common';
      document.body.className = recipe({ base: { top, left, right } })();`,
  });
  const output = await project.build([effcss({ strict: true })], { base: '/at/', build: { assetsInlineLimit: 0 } });
  const css = textOf(output, '.css');
  expect(css).toMatch(/url\(\/at\/assets\/a-[-\w]+\.bin\),url\(\/at\/assets\/a-[-\w]+\.svg\),url\(\/at\/p\.svg\)/);
  for (const text of ['top:8px', 'left:9px', 'right:10px']) expect(css).toContain(text);
});

test('a glob follows new files in development', async () => {
  const project = createApp({
    'count.ts': "export const count = Object.keys(import.meta.glob('./parts/*.ts')).length;",
    'a.css.ts': "import { count } from './count.ts'; export const a = () => ({ body: { order: count } });",
    'main.ts': "import './a.css.ts';",
  });
  const { page } = await openPage((await project.serve([effcss()])).url);
  await expect.poll(() => styleOf(page, 'body', 'order'), PATIENT).toBe('2');
  project.write('parts/c.ts', '');
  await expect.poll(() => styleOf(page, 'body', 'order').catch(String), PATIENT).toBe('3');
});

test("sheets apply in the order of their modules, and every maker's @import holds", async () => {
  const project = createProject({
    'base.css.ts': 'export const two = 2; export const base = () => ({ body: { order: 1 } });',
    'accent.css.ts': `import { two } from './base.css.ts';
      export const accent = () => ({ body: { order: two } });
      export const later = () => ({ '@import': 'url(/imported.css)', html: { top: 1 } });`,
    'public/imported.css': 'body{z-index:3}',
    'main.ts': "import './accent.css.ts'; import './base.css.ts';",
  });
  await project.build([effcss()]);
  for (const url of [await project.preview(), (await project.serve([effcss()])).url]) {
    const { page } = await openPage(url);
    await expect.poll(() => styleOf(page, 'body', 'z-index'), PATIENT).toBe('3');
    expect(await styleOf(page, 'body', 'order')).toBe('2');
  }
});
