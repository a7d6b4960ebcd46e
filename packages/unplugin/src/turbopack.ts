// Sets the loader up in Next's `turbopack` option.
import { APP_ENTRIES, MAY_DEFINE, type TSettings } from 'effcss-extractor';
import type { TLoaderOptions } from './loader-context.ts';
import { CSS_QUERY, LOADER, MODULE_QUERY, WRAPPER_QUERY } from './requests.ts';

export interface TTurbopackConfig {
  rules?: Record<string, unknown>;
  resolveAlias?: Record<string, unknown>;
}

type TApp = Pick<TLoaderOptions, 'settings' | 'define' | 'distDir'>;

const SCRIPTS = '*.{js,jsx,ts,tsx,mjs,mts,cjs,cts}';

/**
 * Matches at least the files that a pattern of `include` does, and the loader rules out the rest. Turbopack's paths
 * start at a root of its own, and its globs are simpler than ours.
 */
function conditionOf(pattern: TSettings['include'][number]): object {
  if (typeof pattern !== 'string') return { any: [{ not: 'foreign' }, { path: new RegExp(...pattern) }] };
  const isFromRoot = !/^(\.\.|[\\/]|\w:)/.test(pattern);
  const glob = isFromRoot ? pattern.replace(/^\.\//, '') : pattern.replace(/.*[\\/]/, '');
  const texts = glob.split(/[!@+]?\(.*\)|\{.*\}|\[.*\]|\/?\*\*\/?|[*?\\]|^!.*/);
  const escaped = texts.map((text) => text.replace(/[.+^$|()[\]{}]/g, '\\$&'));
  return { path: new RegExp(`${escaped.join('.*')}$`) };
}

export function withTurbopack(config: TTurbopackConfig, app: TApp): TTurbopackConfig {
  const { settings } = app;
  const loaders = (isForBrowser = false): object[] => {
    const options: TLoaderOptions = { ...app, bundler: 'turbopack', isLibrary: false, isForBrowser };
    return [{ loader: LOADER, options }];
  };
  const mayExtract = [{ content: MAY_DEFINE }, ...settings.include.map(conditionOf)];
  // With no runtime, the makers that a kit has compiled to `*.css.js` are extracted too.
  if (!settings.runtime) mayExtract.push({ path: /\.css\.m?js$/ });
  const isStandIn = { query: /^\?effcss=/ };
  const rules = [
    { condition: { query: WRAPPER_QUERY }, loaders: loaders(), as: '*.module.css' },
    { condition: { query: CSS_QUERY }, loaders: loaders(), as: '*.effcss.css' },
    { condition: { all: [isStandIn, 'browser'] }, loaders: loaders(true) },
    { condition: { all: [isStandIn, { not: 'browser' }] }, loaders: loaders() },
    { condition: { all: [{ not: { query: /^\?effcss/ } }, { any: mayExtract }] }, loaders: loaders() },
  ];
  // All of them, so that the app has one copy of the core: the one with a file for each module.
  const aliases = APP_ENTRIES.map((entry) => [
    `@effcss/${entry}`,
    `@effcss/unplugin/internal/stand-in.js${MODULE_QUERY}${entry}`,
  ]);
  const { [SCRIPTS]: same = [], ...others } = config.rules ?? {};
  return {
    ...config,
    // Rules run in their order, and ours must see the user's own source.
    rules: { [SCRIPTS]: [...rules, same].flat(), ...others },
    resolveAlias: { ...config.resolveAlias, ...Object.fromEntries(aliases) },
  };
}
