// A project on disk, with the least binding that a bundler could have: esbuild, and CSS as text.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { ResolverFactory } from 'oxc-resolver';
import { onTestFinished } from 'vitest';
import { createExtractor, toSettings } from '../src/index.ts';

export const CORE = "import { animation, defineTokens, fontFace, recipe, slotRecipe, variable } from '@effcss/core';";

const resolver = new ResolverFactory({
  extensions: ['.ts', '.tsx', '.js', '.json'],
  conditionNames: ['import'],
  mainFields: ['module', 'main'],
});

const resolve = async (request, importer) => {
  resolver.clearCache();
  return resolver.sync(dirname(importer), request).path;
};

export function createProject(files, options = {}, bundler = {}) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'an app-')));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const pathOf = (name) => join(root, name);
  const write = (name, text) => {
    mkdirSync(dirname(pathOf(name)), { recursive: true });
    writeFileSync(pathOf(name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  mkdirSync(pathOf('node_modules/@effcss'), { recursive: true });
  symlinkSync(join(import.meta.dirname, '../../packages/core'), pathOf('node_modules/@effcss/core'), 'junction');

  const extractor = createExtractor(toSettings(options, 'test'), {
    root,
    cssRequest: (file) => `css:${file}`,
    themeRequest: () => 'css:',
    ...bundler,
  });
  const extract = (name) => extractor.extract(pathOf(name), resolve);

  /** Bundles `main.ts`. The CSS is in the order of its imports. */
  async function bundle(isExtracted) {
    const warnings: string[] = [];
    const texts: string[] = [];
    const toModule = (css) => ({ contents: `sheets.push(${texts.push(css) - 1})` });
    const setup = ({ onLoad, onResolve }) => {
      onResolve({ filter: /^css:/ }, ({ path }) => ({ path: path.slice(4) || 'theme', namespace: 'css' }));
      onLoad({ filter: /./, namespace: 'css' }, async ({ path }) =>
        toModule(path === 'theme' ? path : (await extractor.extract(path, resolve)).css),
      );
      onLoad({ filter: /\.css$/ }, ({ path }) => toModule(readFileSync(path, 'utf8')));
      onLoad({ filter: /\.[jt]sx?$/ }, async ({ path }) => {
        const code = readFileSync(path, 'utf8');
        if (!isExtracted || !extractor.mayExtract(path, code)) return undefined;
        const extraction = await extractor.extract(path, resolve, code);
        warnings.push(...extraction.warnings.map((text) => text.replaceAll(`${root}/`, '')));
        return { contents: extraction.module?.code ?? code, loader: path.endsWith('x') ? 'tsx' : 'ts' };
      });
    };
    const { outputFiles } = await build({
      entryPoints: [pathOf('main.ts')],
      bundle: true,
      write: false,
      minify: true,
      globalName: 'main',
      logLevel: 'silent',
      define: { ...bundler.define, 'process.env.NODE_ENV': '"production"' },
      plugins: [{ name: 'effcss', setup }],
    });
    const script = outputFiles[0].text;
    const sheets: number[] = [];
    const window = { innerWidth: 700, log: [] };
    const exports = runInNewContext(`${script}; JSON.stringify({ ...main })`, { sheets, window });
    return {
      script,
      css: sheets.map((index) => texts[index]).join('\n'),
      warnings,
      exports: JSON.parse(exports),
      log: window.log,
    };
  }

  return { root, pathOf, write, extractor, extract, bundle };
}
