// Sets the loader up in a compiler of webpack or Rspack.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { CORE_ENTRIES, SCRIPT, type TSettings } from 'effcss-extractor';
import type { Compiler, RuleSetRule } from 'webpack';
import manifest from '../package.json' with { type: 'json' };
import { DEFINES_KEY, definesOf, type TDefines } from './defines.ts';
import { bindExtractor, type TLoaderOptions } from './loader-context.ts';
import { asCssFile, escapePath, LOADER, MODULE_QUERY, STAND_IN } from './requests.ts';
import { namesTsLoader } from './ts-loader.ts';

/** Fits webpack and Rspack alike, so that neither's types have to be installed. */
export interface TCompilerPlugin {
  apply(compiler: object): void;
}

const INSTALLED = /[\\/]node_modules[\\/]/;
/** These differ between Next's server and browser builds, which must agree on every name. */
const NEXT_OWN = /^process\.(browser|env\.(__NEXT|NEXT_RUNTIME))/;

const hashOf = (value: unknown): string =>
  createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 16);

const standIn = (name: string): string => escapePath(STAND_IN) + MODULE_QUERY + name;

const entriesToReplace = ({ runtime }: TSettings): string[] =>
  runtime ? CORE_ENTRIES : [...CORE_ENTRIES, 'core/css', 'core/internal/server'];

/** True if a rule has the bundler's own CSS support take every CSS file for a CSS module. */
const renamesAllClasses = (rule: unknown): boolean => {
  const { type, test, rules = [], oneOf = [] } = (rule || {}) as RuleSetRule;
  const isForAll = test instanceof RegExp && test.test('styles.css');
  return (type === 'css/module' && isForAll) || [...rules, ...oneOf].some(renamesAllClasses);
};

function addRules(compiler: Compiler, options: TLoaderOptions): void {
  const extractor = bindExtractor(options, compiler.context);
  // To read an installed file costs far less than to send it through a loader, in Rspack above all.
  const mayExtract = (file: string): boolean => {
    if (!INSTALLED.test(file)) return true;
    try {
      return extractor.mayExtract(file, readFileSync(file, 'utf8'));
    } catch {
      // Another plugin's virtual module.
      return false;
    }
  };
  const use = [{ loader: LOADER, options }];
  const { rules } = compiler.options.module;
  const type = rules.some(renamesAllClasses) ? { type: 'css' } : {};
  if (namesTsLoader(rules)) rules.push({ enforce: 'post', test: /\.[cm]?tsx?$/, include: mayExtract, use });
  // The last `pre` loader runs first, and so sees the user's own source.
  rules.push({
    oneOf: [
      { enforce: 'pre', test: /\.effcss\.css$/, realResource: SCRIPT, sideEffects: true, ...type, use },
      { enforce: 'pre', resourceQuery: /^\?effcss=/, use },
      { enforce: 'pre', test: SCRIPT, include: mayExtract, use },
    ],
  });
}

/** Where the theme's CSS seems to be: beside the entry, since the app's rules may cover only its sources. */
function sourceFolder({ context, options: { entry } }: Compiler): string {
  const requests = Object.values(entry).flatMap((each) => each.import ?? []);
  const own = requests.findLast((each) => (each.startsWith('.') || isAbsolute(each)) && !INSTALLED.test(each));
  if (!own) return context;
  return SCRIPT.test(own) ? dirname(resolve(context, own)) : resolve(context, own);
}

function redirectRequests(compiler: Compiler, { bundler, settings }: TLoaderOptions): void {
  const { NormalModuleReplacementPlugin } = compiler.webpack;
  for (const entry of entriesToReplace(settings)) {
    new NormalModuleReplacementPlugin(new RegExp(`^@effcss/${entry}$`), standIn(entry)).apply(compiler);
  }
  const nameOf = (file: string): string => {
    // The Pages Router takes global CSS only from `_app`, or from an installed package.
    if (bundler === 'next-webpack') return join(compiler.context, 'node_modules', 'styles');
    return file === STAND_IN ? join(sourceFolder(compiler), 'theme') : file;
  };
  // The loader cannot write this itself: Next asks again for a Server Component's CSS, by its path and query alone.
  new NormalModuleReplacementPlugin(/\?effcss\.css$/, (data) => {
    data.request = asCssFile(data.request, data.context, { nameOf, isRspack: 'rspack' in compiler });
  }).apply(compiler);
}

function followConfig(compiler: Compiler, options: TLoaderOptions): void {
  const isNext = options.bundler === 'next-webpack';
  const isRspack = 'rspack' in compiler;
  const readDefines = (): TDefines =>
    Object.fromEntries(Object.entries(definesOf(compiler)).filter(([name]) => !(isNext && NEXT_OWN.test(name))));

  // A cache on disk does not notice that a loader's options have changed. Only webpack can follow defines by module.
  const { cache, experiments } = compiler.options;
  const version = hashOf([manifest.version, options.settings, options.isLibrary, isRspack && readDefines()]);
  for (const each of [cache, (experiments as { cache?: unknown }).cache] as { type?: string; version?: string }[]) {
    if (each?.type === 'filesystem' || each?.type === 'persistent') each.version = `${each.version ?? ''}|${version}`;
  }

  compiler.hooks.thisCompilation.tap('effcss', (compilation) => {
    options.define = readDefines();
    options.isForBrowser = !compiler.options.externalsPresets.node;
    if (!isRspack) compilation.valueCacheVersions.set(DEFINES_KEY, hashOf(options.define));
  });
}

/** A server that leaves the core to Node would otherwise never tell it the build's settings. */
function setUpExternalCore(compiler: Compiler): void {
  compiler.hooks.afterEnvironment.tap('effcss', () => {
    const { externals, externalsPresets } = compiler.options;
    if (!externalsPresets.node || ![externals ?? []].flat().length) return;
    new compiler.webpack.EntryPlugin(compiler.context, standIn('setup'), { name: undefined }).apply(compiler);
  });
}

export function compilerPlugin(settings: TSettings, bundler: 'webpack' | 'next-webpack'): TCompilerPlugin {
  return {
    apply(compiler: Compiler) {
      const { output, entry } = compiler.options;
      // Next builds its own bundles as libraries.
      const isLibrary =
        bundler === 'webpack' && (!!output.library || Object.values(entry).some((each) => each.library));
      const options: TLoaderOptions = { bundler, settings, define: {}, isLibrary, isForBrowser: true };
      followConfig(compiler, options);
      addRules(compiler, options);
      redirectRequests(compiler, options);
      if (bundler === 'webpack') setUpExternalCore(compiler);
    },
  };
}
