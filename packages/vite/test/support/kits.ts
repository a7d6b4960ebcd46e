// The guide's kit, published in each way. Each copy has sizes of its own, so that none can lean on another's CSS.
import { cpSync, globSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join } from 'node:path';
import ts from 'typescript';
import { build, mergeConfig } from 'vite';
import { effcss } from '../../src/index.ts';

const SAMPLES = join(import.meta.dirname, '../../../../apps/docs/src/samples/kits');

export const sample = (name: string) => readFileSync(join(SAMPLES, name), 'utf8');

const EXTRAS = `
import { animation } from '@effcss/core';
import { useStyles } from '@effcss/react';
import { createElement } from 'react';
import { card } from './card.css.ts';
export const hold = animation({ '0%, 100%': { top: 320 } });
export const Card = ({ id }) => createElement('p', { id, className: useStyles(card)('card') });`;

const library = (plugins, rolldownOptions, format = 'es') => ({
  configFile: false,
  plugins,
  build: { lib: { entry: 'src/index.ts', formats: [format], cssFileName: 'kit' }, rolldownOptions },
});
const isPackage = (id) => !id.startsWith('.') && !isAbsolute(id);
const oneFile = { entryFileNames: 'index.js' };

/** `space` is what its own theme says. */
export const KITS = {
  source: {},
  tsc: { isCompiled: true },
  'no-plugin': { config: () => library([], { external: isPackage, output: oneFile }) },
  guide: { config: () => ({}) },
  'core-external': {
    space: 31,
    config: () =>
      library([effcss({ min: true, pre: 'one', theme: { space: 31 } })], {
        external: ['@effcss/core', /^react/],
        output: oneFile,
      }),
  },
  'core-bundled': {
    space: 32,
    config: () =>
      library([effcss({ min: true, pre: 'two', theme: { space: 32 } })], { external: [/^react/], output: oneFile }),
  },
  'no-runtime': {
    space: 12,
    config: () => library([effcss({ runtime: false, pre: 'three' })], { external: [/^react/], output: oneFile }),
  },
  modules: {
    config: () =>
      library([effcss({ min: true })], {
        external: isPackage,
        output: { preserveModules: true, entryFileNames: '[name].js' },
      }),
  },
  commonjs: {
    space: 12,
    config: () =>
      library(
        [effcss({ pre: 'four' })],
        { external: isPackage, output: { preserveModules: true, entryFileNames: '[name].cjs' } },
        'cjs',
      ),
  },
};

export const numberOf = (name: string) => 100 + Object.keys(KITS).indexOf(name);

/** Gives what an app must import for the kit's CSS, if anything. */
export async function publish(name: string, workshop: string, installed: string) {
  const { config, isCompiled } = KITS[name];
  const write = (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  };
  const sources = Object.fromEntries(globSync('src/*', { cwd: SAMPLES }).map((file) => [file, sample(file)]));
  sources['src/extras.ts'] = EXTRAS;
  sources['src/index.ts'] += "export * from './extras.ts';";
  for (const [file, text] of Object.entries(sources)) {
    const source = text.replace('8px', `${numberOf(name)}px`).replace('320', `${numberOf(name)}`);
    if (!isCompiled) write(join(config ? workshop : installed, file), source);
    else {
      const compilerOptions = { module: ts.ModuleKind.ESNext, rewriteRelativeImportExtensions: true };
      write(join(installed, file.replace(/ts$/, 'js')), ts.transpileModule(source, { compilerOptions }).outputText);
    }
  }

  const manifest = { ...JSON.parse(sample(name === 'guide' ? 'built.json' : 'source.json')), name };
  if (name !== 'guide') manifest.sideEffects = false;
  if (isCompiled) manifest.exports = './src/index.js';
  let stylesheet;
  if (config) {
    write(join(workshop, 'package.json'), JSON.stringify(manifest));
    write(
      join(workshop, 'vite.config.ts'),
      sample('vite.config.ts').replace('@effcss/vite', join(import.meta.dirname, '../../src/index.ts')),
    );
    process.env['NODE_ENV'] = 'production';
    const more = {
      root: workshop,
      logLevel: 'silent',
      configLoader: 'native',
      build: { rolldownOptions: { cwd: workshop } },
    };
    await build(mergeConfig(config(), more));
    cpSync(join(workshop, 'dist'), join(installed, 'dist'), { recursive: true });
    if (name === 'guide') write(join(installed, 'styled.js'), sample('styled.js'));
    else {
      const [entry] = globSync('dist/**/index.*js', { cwd: installed });
      manifest.exports = { '.': `./${entry}`, './style.css': './dist/kit.css' };
      manifest.sideEffects = ['*.css'];
      if (name !== 'no-plugin') stylesheet = `${name}/style.css`;
    }
  }
  write(join(installed, 'package.json'), JSON.stringify(manifest));
  return stylesheet;
}
