// Runs an app's modules in Node, with Vite's module runner and the app's own way of resolving imports.
import { posix } from 'node:path';
import {
  createRunnableDevEnvironment,
  createServerModuleRunner,
  isCSSRequest,
  resolveConfig,
  type Plugin,
  type ResolvedConfig,
} from 'vite';
import type { EvaluatedModuleNode, ModuleRunner } from 'vite/module-runner';

export interface TEvaluator {
  /**
   * Gives `use` a runner in which no module has run yet. So no state passes from one file to the next, and the result
   * does not depend on the order in which a bundler comes to them.
   */
  withRunner<T>(use: (runner: ModuleRunner) => Promise<T>): Promise<T>;
  /** The URLs that imports of assets gave. They mean something only in CSS. */
  assetUrls: ReadonlySet<string>;
  /** Reads a file again when it is next imported; with none, all files. */
  forget(file?: string): void;
  close(): Promise<void>;
}

/** A stylesheet that is imported for its rules. */
export const isStylesheet = (id: string): boolean => isCSSRequest(id) && !/\?|\.module\.\w+$/.test(id);

/** The modules that a runner has read from the app's own sources. */
export const modulesOf = (runner: ModuleRunner): EvaluatedModuleNode[] =>
  [...runner.evaluatedModules.idToModuleMap.values()].filter(({ meta }) => meta && 'code' in meta);

/** Leaves stylesheets and assets to the app's own build. */
function filesPlugin({ root, assetsInclude }: ResolvedConfig, assetUrls: Set<string>): Plugin {
  return {
    name: 'effcss:files',
    enforce: 'pre',
    load(id) {
      if (isStylesheet(id)) return '';
      const [file, query] = id.split('?') as [string, string?];
      if (isCSSRequest(id) && !query) {
        this.error(`The names in ${posix.basename(file)} are not known yet. Use that CSS module in a component.`);
      }
      if (query ? query !== 'url' : !assetsInclude(file)) return;
      // From the root, because the URL goes into a hash that must not depend on where the project is.
      const url = `/${posix.relative(root, file)}`;
      assetUrls.add(url);
      return { code: `export default ${JSON.stringify(url)};`, moduleType: 'js' };
    },
  };
}

export async function createEvaluator(app: ResolvedConfig): Promise<TEvaluator> {
  const { root, base, mode, define, envDir, envPrefix, publicDir } = app;
  const { alias, dedupe, extensions, preserveSymlinks, tsconfigPaths } = app.resolve;
  const assetUrls = new Set<string>();
  const config = await resolveConfig(
    {
      root,
      base,
      mode,
      define,
      envDir,
      envPrefix,
      publicDir: publicDir || false,
      configFile: false,
      logLevel: 'silent',
      css: { postcss: {} },
      resolve: { alias, dedupe, extensions, preserveSymlinks, tsconfigPaths },
      plugins: [filesPlugin(app, assetUrls)],
      environments: {
        effcss: { consumer: 'server', dev: { moduleRunnerTransform: true }, resolve: { external: ['@effcss/core'] } },
      },
    },
    'serve',
  );
  const environment = createRunnableDevEnvironment('effcss', config, { hot: false });
  await environment.init();

  return {
    assetUrls,
    async withRunner(use) {
      const runner = createServerModuleRunner(environment, { hmr: false, sourcemapInterceptor: 'prepareStackTrace' });
      try {
        return await use(runner);
      } finally {
        await runner.close();
      }
    },
    forget: (file) => (file ? environment.moduleGraph.onFileChange(file) : environment.moduleGraph.invalidateAll()),
    close: () => environment.close(),
  };
}
