// What is particular to esbuild. Pages in a browser are tested in `e2e/bundlers`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire, SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { build, context } from 'esbuild';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import effcss from '../src/esbuild.ts';

const PATIENT = { timeout: 60_000 };

function createProject(files) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'effcss esbuild #')));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const write = (name, text) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  };
  for (const [name, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) write(name, text);
  mkdirSync(join(root, 'node_modules/@effcss'), { recursive: true });
  symlinkSync(join(import.meta.dirname, '../../core'), join(root, 'node_modules/@effcss/core'), 'junction');
  const optionsWith = (more) => ({
    absWorkingDir: root,
    entryPoints: ['main.ts'],
    outdir: 'dist',
    bundle: true,
    format: 'esm',
    logLevel: 'silent',
    plugins: [effcss()],
    ...more,
  });
  return {
    root,
    write,
    optionsWith,
    build: (more = {}) => build(optionsWith(more)),
    read: (name) => readFileSync(join(root, 'dist', name), 'utf8'),
    /** What the bundle prints. */
    run: () => execFileSync(process.execPath, ['dist/main.js'], { cwd: root, encoding: 'utf8' }).trim(),
  };
}

const boxWith = (styles, head = '') => `import { recipe } from '@effcss/core';
${head}
const box = recipe({ base: { ${styles} } });
console.log(box());`;

/** Builds without the plugin and with it, checks that both print the same, and gives the CSS. */
async function extracted(project, { plugins = [], ...more } = {}) {
  await project.build({ ...more, plugins });
  const printed = project.run();
  await project.build({ ...more, plugins: [effcss({ strict: true }), ...plugins] });
  expect(project.run()).toBe(printed);
  return project.read('main.css');
}

describe('styles read what the app would', () => {
  test('through aliases, tsconfig paths and conditions', async () => {
    const project = createProject({
      'tsconfig.json': '{ "compilerOptions": { "paths": { "#/*": ["./lib/*"] } } }',
      'lib/a.ts': 'export const a: number = 1;',
      'lib/b.ts': 'export const b = 2;',
      'node_modules/brand/package.json': '{ "exports": { "acme": "./acme.mjs", "default": "./other.mjs" } }',
      'node_modules/brand/acme.mjs': 'export const c = 3;',
      'main.ts': boxWith(
        'top: a, left: b, right: c',
        "import { a } from '#/a'; import { b } from 'bee'; import { c } from 'brand';",
      ),
    });
    const css = await extracted(project, { alias: { bee: './lib/b.ts' }, conditions: ['acme'] });
    expect(css).toMatch(/top: 1px;\s+left: 2px;\s+right: 3px/);
  });

  test.for([
    [{}, 'development'],
    [{ minify: true }, 'production'],
    [{ define: { 'process.env.NODE_ENV': '"staging"' } }, 'staging'],
  ])('process.env.NODE_ENV, with %j', async ([options, mode]) => {
    const project = createProject({ 'main.ts': boxWith('gridArea: process.env.NODE_ENV') });
    expect(await extracted(project, options)).toMatch(new RegExp(`grid-area: ?${mode}`));
  });

  test('a define that a later plugin adds, and a path that it resolves', async () => {
    const project = createProject({
      'theme/gap.ts': 'export default 7;',
      'main.ts': boxWith('color: BRAND, gap', "import gap from 'theme:gap';"),
    });
    const other = {
      name: 'other',
      setup({ initialOptions, onResolve }) {
        initialOptions.define = { BRAND: '"teal"' };
        onResolve({ filter: /^theme:/ }, () => ({ path: join(project.root, 'theme/gap.ts') }));
      },
    };
    expect(await extracted(project, { plugins: [other] })).toMatch(/color: teal;\s+gap: 7px/);
  });

  test('a file with the text loader', async () => {
    const project = createProject({ 'ink.txt': 'teal', 'main.ts': boxWith('color', "import color from './ink.txt';") });
    expect(await extracted(project, { loader: { '.txt': 'text' } })).toContain('color: teal');
  });
});

test("an extracted file keeps its loader, and tsconfig's settings for JSX and classes", async () => {
  const project = createProject({
    'tsconfig.json': '{ "compilerOptions": { "jsxFactory": "h", "useDefineForClassFields": false } }',
    'old.js': boxWith('top: 1', 'const h = (tag) => tag; console.log(<old />);'),
    'new.tsx': boxWith('top: 2', 'const h = (tag: string) => tag; console.log(<new />);'),
    'main.ts': boxWith('top: <number>3', "import './old'; import './new'; console.log(new (class { a?: 1 })());"),
  });
  expect(await extracted(project, { loader: { '.js': 'jsx' } })).toMatch(/top: 1px[^]*top: 2px[^]*top: 3px/);
  expect(project.run()).toMatch(/^old\n.+\nnew\n.+\n{}\n/);
});

test("a url() counts from the user's file, and one from the root is left alone", async () => {
  const styles = "background: 'url(./a.svg)', maskImage: `url(${b})`, cursor: 'url(/hand.png), auto'";
  const project = createProject({
    'parts/a.svg': '<svg id="a"/>',
    'images/b.svg': '<svg id="b"/>',
    'parts/box.ts': boxWith(styles, "import b from '../images/b.svg';"),
    'main.ts': "import './parts/box';",
  });
  await project.build({ loader: { '.svg': 'file' }, assetNames: '[name]', plugins: [effcss({ strict: true })] });
  expect(project.read('main.css')).toMatch(/url\("\.\/a\.svg"\)[^]*url\("\.\/b\.svg"\)[^]*url\(\/hand\.png\)/);
  expect([project.read('a.svg'), project.read('b.svg')]).toEqual(['<svg id="a"/>', '<svg id="b"/>']);
});

test('the output does not name the folder of the project', async () => {
  const project = createProject({ 'main.ts': boxWith('top: 1') });
  await project.build({ sourcemap: true, plugins: [effcss({ theme: { space: 5 } })] });
  for (const file of ['main.js', 'main.css']) expect(project.read(file)).not.toContain(project.root);
});

test('a source map leads to the line after a recipe', async () => {
  const source = `${boxWith('\ntop: 1,\nleft: 2,\n')}\nconsole.log('after');`;
  const project = createProject({ 'a 100%/the #box.ts': source, 'main.ts': "import './a 100%/the #box.ts';" });
  await project.build({ sourcemap: true });
  const lines = project.read('main.js').split('\n');
  const line = lines.findIndex((each) => each.includes('"after"'));
  const map = JSON.parse(project.read('main.js.map'));
  const { originalSource, originalLine } = new SourceMap(map).findEntry(line, lines[line].indexOf('"after"'));
  expect(decodeURIComponent(originalSource)).toBe('../a 100%/the #box.ts');
  expect(originalLine).toBe(source.split('\n').length - 1);
  expect(map.sourcesContent[map.sources.indexOf(originalSource)]).toBe(source);
});

describe('messages', () => {
  const LIVE = boxWith('width: window.innerWidth', '// ü');

  test('a call that stays is a warning with a location, and under strict an error', async () => {
    const project = createProject({ 'main.ts': LIVE });
    const message = {
      pluginName: 'effcss',
      text: expect.stringContaining('window'),
      location: { file: 'main.ts', line: 3, lineText: LIVE.split('\n')[2] },
    };
    expect((await project.build()).warnings).toMatchObject([message]);
    await expect(project.build({ plugins: [effcss({ strict: true })] })).rejects.toMatchObject({ errors: [message] });
  });

  test.for([
    [undefined, 1],
    ['error', 0],
  ])('with logLevel %s, a warning is printed %i times', async ([logLevel, times]) => {
    const print = vi.spyOn(console, 'warn').mockImplementation(() => {});
    onTestFinished(() => print.mockRestore());
    await createProject({ 'main.ts': LIVE }).build({ logLevel, write: false });
    expect(print.mock.calls).toEqual(Array(times).fill([expect.stringMatching(/WARNING[^]*main\.ts:3:/)]));
  });

  test('an error is located in the file that threw', async () => {
    const project = createProject({
      'ink.ts': "\nexport function ink() {\n  throw new Error('Out of ink');\n}",
      'a.css.ts': "import { ink } from './ink'; export const a = () => ({ a: { color: ink() } });",
      'main.ts': "export * from './a.css';",
    });
    await expect(project.build()).rejects.toMatchObject({
      errors: [{ text: expect.stringContaining('Out of ink'), location: { file: 'ink.ts', line: 3 } }],
    });
  });

  test('a build that does not bundle, and an unknown option, are refused with the fix', async () => {
    await expect(createProject({ 'main.ts': '' }).build({ bundle: false })).rejects.toThrow('"bundle: true"');
    expect(() => effcss({ minify: true })).toThrow('@effcss/unplugin/esbuild has no option "minify"');
  });

  test('runtime: false refuses the entry that compiles at run time', async () => {
    const project = createProject({ 'main.ts': "export * from '@effcss/core/css';" });
    await expect(project.build({ plugins: [effcss({ runtime: false })] })).rejects.toThrow(
      /main\.ts imports @effcss\/core\/css/,
    );
  });
});

describe('beside other plugins', () => {
  test('they get every file that has nothing to extract', async () => {
    const project = createProject({
      'plain.ts': '',
      'inner.ts': "import { recipe } from '@effcss/core'; export const make = (top) => recipe({ base: { top } });",
      'left.ts': boxWith('top: 2'),
      'main.ts': boxWith('top: 1', "import './plain'; import './inner'; import './left';"),
    });
    const loaded = new Set();
    const spy = {
      name: 'spy',
      setup: ({ onLoad }) =>
        onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path }) => void loaded.add(basename(path))),
    };
    await project.build({ plugins: [effcss({ exclude: 'left.ts' }), spy] });
    expect(loaded).toEqual(new Set(['inner.ts', 'left.ts', 'plain.ts']));
    expect(project.read('main.css').match(/top: \d/g)).toEqual(['top: 1']);
  });

  test('a recipe that reads their virtual module stays at run time, with a warning', async () => {
    const project = createProject({ 'main.ts': boxWith('top', "import top from 'virtual:top';") });
    const virtual = {
      name: 'virtual',
      setup({ onResolve, onLoad }) {
        onResolve({ filter: /^virtual:/ }, () => ({ path: 'top', namespace: 'virtual' }));
        onLoad({ filter: /^/, namespace: 'virtual' }, () => ({ contents: 'export default 4' }));
      },
    };
    await project.build({ plugins: [virtual] });
    const printed = project.run();
    const { warnings } = await project.build({ plugins: [effcss(), virtual] });
    expect(warnings).toMatchObject([{ text: expect.stringContaining('virtual:top') }]);
    expect(project.run()).toBe(printed);
  });

  test('they compile a component, whose recipes stay at run time with a warning', async () => {
    const project = createProject({
      'box.svelte': `<script module>${boxWith('top: 1')}</script>`,
      'main.ts': "import './box.svelte';",
    });
    const compile = ({ path }) => ({ contents: readFileSync(path, 'utf8').replace(/<\/?script.*?>/g, '') });
    const svelte = { name: 'svelte', setup: ({ onLoad }) => onLoad({ filter: /\.svelte$/ }, compile) };
    const message = { text: expect.stringContaining('Move them to a .ts'), location: { file: 'box.svelte' } };
    expect((await project.build({ plugins: [effcss(), svelte] })).warnings).toMatchObject([message]);
    expect(project.run()).toMatch(/^r\w+$/);
    const strict = project.build({ plugins: [effcss({ strict: true }), svelte] });
    await expect(strict).rejects.toMatchObject({ errors: [message] });
  });

  test('a script that is imported as text stays text', async () => {
    const project = createProject({
      'a.sample.ts': boxWith('top: 1'),
      'b.ts': boxWith('top: 2'),
      'main.ts': "import a from './a.sample.ts'; import b from './b.ts' with { type: 'text' }; console.log(a + b);",
    });
    await project.build({ loader: { '.sample.ts': 'text' } });
    expect(project.run()).toBe(boxWith('top: 1') + boxWith('top: 2'));
  });
});

describe('for Node', () => {
  const SERVER = `
    import { createProvider } from '@effcss/core';
    console.log(JSON.stringify([createProvider().pre, typeof build]));`;

  test.for(['bundle', 'external'])("providers take the build's settings, with packages: %s", async (packages) => {
    const project = createProject({ 'main.ts': SERVER });
    await project.build({ platform: 'node', packages, plugins: [effcss({ pre: 'acme' })] });
    expect(JSON.parse(project.run())).toEqual(['acme', 'undefined']);
  });

  test('a server that leaves packages out gives the classes of the browser, tokens from a package included', async () => {
    const project = createProject({
      'node_modules/brand/package.json': '{ "type": "module", "exports": "./index.js" }',
      'node_modules/brand/index.js': `import { defineTokens } from '@effcss/core';
        export const tokens = defineTokens({ ink: 'teal' });`,
      'main.ts': boxWith('color: tokens.ink', "import { tokens } from 'brand';"),
    });
    const plugins = [effcss({ strict: true, min: true })];
    await project.build({ plugins });
    const classes = project.run();
    await project.build({ plugins, platform: 'node', packages: 'external' });
    expect(project.run()).toBe(classes);
  });

  test('require() gives the plugin', () => {
    expect(createRequire(import.meta.url)('@effcss/unplugin/esbuild')().name).toBe('effcss');
  });
});

test.for([{ packages: 'external' }, { external: ['@effcss/*'] }])(
  'a kit that is built with %j leaves the core out, and an app can extend its recipes',
  async (options) => {
    const project = createProject({
      'kit.ts': `import { recipe } from '@effcss/core';
        export const button = recipe({ base: { top: 1 }, variants: { big: { true: { left: 2 } } } });`,
      'main.ts': `import { recipe } from '@effcss/core';
        import { button } from './dist/kit.js';
        const mine = recipe({ extend: button, base: { right: 3 } });
        console.log(mine({ big: true }));`,
    });
    await project.build({ ...options, entryPoints: ['kit.ts'] });
    expect(project.read('kit.css')).toMatch(/top: 1px[^]*left: 2px/);
    expect(project.read('kit.js').match(/(?<=from )".*"/g)).toEqual(['"@effcss/core/internal"']);
    expect(await extracted(project)).toMatch(/top: 1px[^]*right: 3px[^]*left: 2px/);
  },
);

test('watch mode follows what styles read, also through an error and a missing file', async () => {
  const project = createProject({
    'styles/ink.ts': "export const ink = 'red';",
    'a.css.ts': "import { ink } from './styles/ink'; export const a = () => ({ a: { color: ink } });",
    'main.ts': "export * from './a.css';",
  });
  let outcome;
  const report = ({ errors }) => void (outcome = errors[0]?.text ?? project.read('main.css'));
  const reporter = { name: 'reporter', setup: ({ onEnd }) => onEnd(report) };
  const watcher = await context(project.optionsWith({ plugins: [effcss(), reporter] }));
  onTestFinished(() => watcher.dispose());
  await watcher.watch();
  await expect.poll(() => outcome, PATIENT).toContain('color: red');
  for (const [file, text, expected] of [
    ['ink', "export const ink = 'teal';", 'color: teal'],
    ['ink', 'export const ink = ;', 'ink.ts:1:'],
    ['ink', "export { ink } from './next';", 'Cannot find module "./next"'],
    ['next', "export const ink = 'navy';", 'color: navy'],
  ]) {
    project.write(`styles/${file}.ts`, text);
    await expect.poll(() => outcome, PATIENT).toContain(expected);
  }
});
