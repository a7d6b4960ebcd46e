// Writes a small project to disk, and builds it with webpack or Rspack and the built plugin.
import { execFileSync } from 'node:child_process';
import { globSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import forRspack from '@effcss/unplugin/rspack';
import forWebpack from '@effcss/unplugin/webpack';
import { rspack } from '@rspack/core';
import MiniCssExtractPlugin from 'mini-css-extract-plugin';
import { onTestFinished } from 'vitest';
import webpack from 'webpack';

const TEMP = join(import.meta.dirname, '../../.temp');

export const BUNDLERS = [
  {
    name: 'webpack',
    bundler: webpack,
    effcss: forWebpack,
    Extract: MiniCssExtractPlugin,
    cacheIn: (cacheDirectory) => ({ type: 'filesystem', cacheDirectory }),
  },
  {
    name: 'Rspack',
    bundler: rspack,
    effcss: forRspack,
    Extract: rspack.CssExtractRspackPlugin,
    cacheIn: (directory) => ({ type: 'persistent', storage: { type: 'filesystem', directory } }),
  },
];

/** A module that exports the recipe `box`, whose base is the code `styles`. */
export const boxModule = (styles, imports = '') =>
  `import { recipe } from '@effcss/core';\n${imports}\nexport const box = recipe({ base: ${styles} });`;

export function createProject(bundler, files, folder = 'my app') {
  mkdirSync(TEMP, { recursive: true });
  const parent = mkdtempSync(join(TEMP, 'project-'));
  onTestFinished(() => rmSync(parent, { recursive: true, force: true }));
  const root = join(parent, folder);
  const dist = join(root, 'dist');

  const write = (name, text) => {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text);
  };
  const defaults = {
    'package.json': '{}',
    'src/main.js': "import { box } from './box.js'; console.log(String(box()));",
    'src/box.js': boxModule("{ color: 'teal' }"),
  };
  for (const [name, text] of Object.entries({ ...defaults, ...files })) write(name, text);

  const textOf = (pattern) =>
    globSync(pattern, { cwd: dist })
      .map((name) => readFileSync(join(dist, name), 'utf8'))
      .join('\n');

  async function build({ rules = [{ test: /\.css$/, type: 'css/auto' }], output = {}, ...config }) {
    rmSync(dist, { recursive: true, force: true });
    const compiler = bundler({
      context: root,
      mode: 'production',
      entry: './src/main.js',
      output: { path: dist, publicPath: '/', ...output },
      module: { rules },
      experiments: { css: rules.some(({ type }) => type?.startsWith('css')) },
      optimization: { minimize: false, concatenateModules: false },
      ...config,
    });
    const stats = await promisify(compiler.run.bind(compiler))();
    const { errors, warnings, modules } = stats.toJson({
      all: false,
      errors: true,
      warnings: true,
      modules: true,
      cachedModules: true,
      orphanModules: true,
    });
    const watched = [...stats.compilation.fileDependencies];
    await promisify(compiler.close.bind(compiler))();
    return {
      errors: errors.map(({ message }) => message),
      warnings: warnings.map(({ message }) => message),
      modules,
      watched,
      css: textOf('*.css'),
      js: textOf('*.js'),
      maps: textOf('*.js.map'),
    };
  }

  /** Gives what the last build prints. */
  const run = () => execFileSync(process.execPath, [join(dist, 'main.js')], { encoding: 'utf8' }).trim();

  return { root, write, build, run };
}
