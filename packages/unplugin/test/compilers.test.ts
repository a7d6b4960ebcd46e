import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { boxModule, BUNDLERS, createProject } from './support/compilers.ts';

const WITH_TOKEN = {
  'src/box.js': boxModule('{ color, top: TOP }', "import { color } from '~/token';"),
  'src/token.js': "export const color = 'teal';",
};
const LEFT_OVER = { 'src/box.js': boxModule('{ top: globalThis.innerHeight }') };

const aliasIn = ({ root }) => ({ alias: { '~': join(root, 'src') } });

describe.each(BUNDLERS)('$name', ({ bundler, effcss, cacheIn }) => {
  test('styles read the mode and what plugins define', async () => {
    const project = createProject(bundler, {
      'src/box.js': boxModule(
        "{ '--a': [process.env.NODE_ENV, process.env.BRAND, process.env.UNSET_NAME, SIZES[1], APP.look.gap].join(' ') }",
      ),
    });
    const { errors, css } = await project.build({
      plugins: [
        new effcss({ strict: true }),
        new bundler.DefinePlugin({ 'process.env.BRAND': '"acme"', SIZES: [1, 2], APP: { look: { gap: '3 + 4' } } }),
        new bundler.EnvironmentPlugin({ UNSET_NAME: 'fallback' }),
      ],
    });
    expect(errors).toEqual([]);
    expect(css).toContain('--a:production acme fallback 2 7');
  });

  test('ts-loader checks the types of the source, and its output is extracted', async () => {
    const compilerOptions = {
      strict: true,
      module: 'esnext',
      moduleResolution: 'bundler',
      skipLibCheck: true,
      types: [],
      rootDir: '.',
    };
    const project = createProject(bundler, {
      'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
      'src/ui.ts': `${boxModule('{ top }', 'interface IGone {}\nconst top: number = 3;')}\nexport const late = () => recipe({});`,
      'src/a.css.ts': 'export type TName = string; export const a = () => ({ a: { left: 4 } });',
      'src/main.ts': `import { box } from './ui'; import { a, type TName } from './a.css';
        const name: TName = box(); Object.assign(globalThis, { a }); console.log(name);`,
    });
    const { errors, warnings, css } = await project.build({
      entry: './src/main.ts',
      resolve: { extensions: ['.ts', '.js'] },
      rules: [
        { test: /\.ts$/, use: ['ts-loader'] },
        { test: /\.css$/, type: 'css/auto' },
      ],
      plugins: [effcss()],
    });
    expect([errors, warnings]).toEqual([[], [expect.stringContaining('ui.ts:5:27: recipe() stays')]]);
    expect(css).toContain(`.${project.run()}{top:3px`);
    expect(css).toContain('a{left:4px');
  });

  test('a cache on disk is used, and follows token files, defines and options', async () => {
    const project = createProject(bundler, WITH_TOKEN);
    const build = async (top, options) => {
      const result = await project.build({
        cache: cacheIn(join(project.root, '.cache')),
        resolve: aliasIn(project),
        plugins: [effcss(options), new bundler.DefinePlugin({ TOP: top })],
      });
      expect([...result.errors, ...result.warnings]).toEqual([]);
      expect(result.css).toContain(`.${project.run()}`);
      return result;
    };
    const { css } = await build(1);
    expect(css).toContain('color:teal;top:1px');

    const warm = await build(1);
    expect(warm.css).toBe(css);
    expect(warm.modules.filter(({ name }) => name?.includes('box.js')).map(({ built }) => built)).toEqual([
      false,
      false,
    ]);

    project.write('src/token.js', "export const color = 'crimson';");
    expect((await build(1)).css).toContain('color:crimson;top:1px');
    expect((await build(2)).css).toContain('color:crimson;top:2px');
    expect((await build(2, { layers: ['reset', 'app'] })).css).toContain('@layer reset,app;');
  });

  test('a token file that breaks the build is watched', async () => {
    const project = createProject(bundler, {
      'src/main.js': "import { card } from './card.css.ts'; console.log(card);",
      'src/card.css.ts': "import { color } from './token.js';\nexport const card = () => ({ a: { color } });",
      'src/token.js': '\nexport const color = missing.name;',
    });
    const { errors, watched } = await project.build({ plugins: [effcss()] });
    expect(errors).toEqual([expect.stringContaining('token.js:2:')]);
    expect(watched).toContain(join(project.root, 'src/token.js'));
  });

  test('a file that is built in two layers has its warning once', async () => {
    const { warnings } = await createProject(bundler, LEFT_OVER).build({
      entry: { a: { import: './src/main.js', layer: 'a' }, b: { import: './src/main.js', layer: 'b' } },
      plugins: [effcss()],
    });
    expect(warnings).toEqual([expect.stringContaining('box.js:3:')]);
  });

  test('a kit with no side effects keeps its CSS, and its other files skip the loader', async () => {
    const { errors, css, modules } = await createProject(bundler, {
      'src/main.js': "import { box, plain } from 'kit'; console.log(String(box()), plain);",
      'node_modules/kit/package.json': '{ "type": "module", "main": "index.js", "sideEffects": false }',
      'node_modules/kit/index.js': "export * from './box.js'; export * from './plain.js'; export * from './idle.js';",
      'node_modules/kit/box.js': boxModule("{ color: 'navy' }"),
      'node_modules/kit/idle.js': boxModule("{ color: 'olive' }").replace('box', 'idle'),
      'node_modules/kit/plain.js': 'export const plain = Math.random();',
    }).build({ plugins: [effcss()] });
    expect(errors).toEqual([]);
    expect(css).toContain('color:navy');
    expect(css).not.toContain('color:olive');
    const hasLoader = (end) => modules.find(({ name }) => name?.endsWith(end)).identifier.includes('loader.js');
    expect([hasLoader('kit/box.js'), hasLoader('kit/plain.js')]).toEqual([true, false]);
  });

  test('a rule that asks for the text of a module gets that text', async () => {
    const project = createProject(bundler, { 'src/main.js': "import text from './box.js?raw'; console.log(text);" });
    await project.build({ rules: [{ resourceQuery: /raw/, type: 'asset/source' }], plugins: [effcss()] });
    expect(project.run()).toBe(boxModule("{ color: 'teal' }"));
  });

  test('the recipes of a library can be extended, and its external core stays outside', async () => {
    const project = createProject(bundler, {});
    const { errors, js } = await project.build({
      entry: './src/box.js',
      output: { filename: 'kit.js', library: { type: 'commonjs2' } },
      externals: [/^@effcss\//],
      plugins: [effcss()],
    });
    expect(errors).toEqual([]);
    expect(js).toContain('require("@effcss/core/internal")');

    project.write(
      'dist/main.js',
      `const { recipe, createProvider } = require('@effcss/core');
      recipe({ extend: require('./kit.js').box, base: { top: 1 } })();
      console.log(String(createProvider()));`,
    );
    expect(project.run()).toMatch(/color:teal;.*top:1px/);
  });

  test('a server that leaves the core to Node gives it the settings', async () => {
    const project = createProject(bundler, {
      'src/main.js': "import { createProvider } from '@effcss/core'; console.log(createProvider().pre);",
    });
    const { errors } = await project.build({
      target: 'node',
      externals: { '@effcss/core': 'commonjs @effcss/core' },
      plugins: [effcss({ pre: 'app' })],
    });
    expect(errors).toEqual([]);
    expect(project.run()).toBe('app');
  });

  test('with no runtime, an import of the css entry fails the build', async () => {
    const { errors } = await createProject(bundler, {
      'src/main.js': "import { css } from '@effcss/core/css'; css({ top: 1 });",
    }).build({ plugins: [effcss({ runtime: false })] });
    expect(errors).toEqual([expect.stringContaining('imports @effcss/core/css, which compiles at run time')]);
  });

  // Both bundlers take a `?` in a path for the start of a query, with or without the plugin.
  test.each(['[id] (a)', 'a#b', 'a!b'])('a file and a folder named %s keep their CSS, in order', async (odd) => {
    const project = createProject(bundler, {
      'src/box.js': boxModule('{ color: tokens.ink }', "import { tokens } from './link.js';"),
      [`src/${odd}/${odd}.js`]: `import { defineTokens } from '@effcss/core';
        import { ink } from './ink.js';
        export const tokens = defineTokens({ ink });`,
      [`src/${odd}/ink.js`]: "export const ink = 'navy';",
    });
    // No import could spell these names.
    symlinkSync(join(project.root, `src/${odd}/${odd}.js`), join(project.root, 'src/link.js'));
    const { errors, css } = await project.build({ plugins: [effcss({ strict: true })] });
    expect(errors).toEqual([]);
    expect(css).toMatch(new RegExp(`ink:navy[^]*\\.${project.run()}\\)?{color:var`));
    expect(css.match(/ink:navy/g)).toHaveLength(1);
  });

  test('a source map leads through a loader that ran before ours', async () => {
    const project = createProject(bundler, {
      'earlier.js': `module.exports = function (code) {
        const map = { version: 3, sources: ['first.txt'], sourcesContent: ['first'], names: [], mappings: 'AAAA;AACA;AACA' };
        this.callback(null, code, map);
      };`,
    });
    const earlier = { test: /box\.js$/, enforce: 'pre', loader: join(project.root, 'earlier.js') };
    const { css, maps } = await project.build({
      devtool: 'source-map',
      plugins: [effcss(), (compiler) => void compiler.options.module.rules.push(earlier)],
    });
    expect(css).toContain('color:teal');
    expect(JSON.parse(maps).sourcesContent).toContain('first');
  });
});

test.each(['webpack', 'rspack', 'next'])('require() of /%s gives the function, which checks its options', (entry) => {
  const script = `try { require('@effcss/unplugin/${entry}')({ min: true, strcit: true }) } catch (error) { console.log(error.message) }`;
  const options = { cwd: import.meta.dirname, encoding: 'utf8' };
  expect(execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], options)).toContain(
    `@effcss/unplugin/${entry} has no option "strcit"`,
  );
});
