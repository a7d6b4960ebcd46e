// In development Vite bundles installed packages ahead, without the app's plugins. This extracts their styles there.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { dirname, extname } from 'node:path';
import type { TExtraction, TSettings } from 'effcss-extractor';
import { normalizePath, type DevEnvironment, type Plugin, type Rolldown } from 'vite';
import type { TApp, TAppOf } from './app.ts';
import { isRolldown } from './is-rolldown.ts';
import { isVitest } from './is-vitest.ts';

type TExtract = (file: string, code: string) => Promise<TExtraction['module']>;

/** As much of esbuild as is used here. */
interface TEsbuild {
  onResolve(options: { filter: RegExp }, callback: (args: { path: string }) => object): void;
  onLoad(options: { filter: RegExp; namespace: string }, callback: (args: { path: string }) => unknown): void;
}

const NAME = 'effcss:prebundle';
/** Vite runs these plugins also while it scans the app's own files. */
const INSTALLED = /[\\/]node_modules[\\/].*\.([cm]?[jt]sx?|svelte)$/;
/** What the development server answers later. */
const SERVED = /\.effcss\.css$|^effcss:/;

const forRolldown = (extract: TExtract): Rolldown.Plugin => ({
  name: NAME,
  resolveId: { order: 'pre', filter: { id: SERVED }, handler: (id) => ({ id, external: 'absolute' }) },
  transform: { order: 'pre', filter: { id: INSTALLED }, handler: (code, id) => extract(normalizePath(id), code) },
});

const forEsbuild = (extract: TExtract): object => ({
  name: NAME,
  setup(build: TEsbuild) {
    const served = 'effcss:served:';
    build.onResolve({ filter: SERVED }, ({ path }) => ({ path: path.replace(served, ''), external: true }));
    build.onLoad({ filter: INSTALLED, namespace: 'file' }, async ({ path }) => {
      const file = normalizePath(path);
      const module = await extract(file, await readFile(path, 'utf8'));
      if (!module) return undefined;
      const loader = extname(path).replace(/^\.[cm]?/, '');
      if (loader !== 'svelte') return { contents: module.code, loader, resolveDir: dirname(path) };
      // Only one plugin can load a file, so the server compiles this one.
      const request = JSON.stringify(served + file);
      return { contents: `export * from ${request}; export { default } from ${request};` };
    });
  },
});

function addTo(environment: DevEnvironment, app: TApp): void {
  const extract: TExtract = async (file, code) => {
    if (!app.extractor.mayExtract(file, code)) return undefined;
    const extraction = await app.extract(file, code);
    for (const warning of app.warningsOf(file, extraction)) environment.logger.warn(warning);
    return extraction.module;
  };
  const optimizeDeps = environment.config.optimizeDeps as Record<string, { plugins?: unknown } | undefined>;
  const key = isRolldown ? 'rolldownOptions' : 'esbuildOptions';
  const plugin = isRolldown ? forRolldown(extract) : forEsbuild(extract);
  optimizeDeps[key] = { ...optimizeDeps[key], plugins: [plugin, optimizeDeps[key]?.plugins ?? []].flat() };
}

export const prebundlePlugin = (settings: TSettings, appOf: TAppOf): Plugin => ({
  // Vite bundles again when the names of the plugins change.
  name: `${NAME}:${createHash('sha256').update(JSON.stringify(settings)).digest('hex').slice(0, 8)}`,
  configureServer({ config, environments }) {
    if (isVitest(config)) return;
    for (const environment of Object.values(environments)) addTo(environment, appOf(config));
  },
});
