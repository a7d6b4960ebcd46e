// Binds the extractor: replaces each module that has styles, and serves its CSS as a module beside it.
import { existsSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import type { TExtraction } from 'effcss-extractor';
import {
  isFileLoadingAllowed,
  type Environment,
  type EnvironmentModuleNode,
  type FSWatcher,
  type Plugin,
  type ResolvedConfig,
  type Rolldown,
} from 'vite';
import type { TAppOf } from './app.ts';
import { CSS_ID, CSS_SUFFIX } from './css-file.ts';
import { isVitest } from './is-vitest.ts';

const sourceOf = (cssId: string): string => cssId.slice(0, cssId.search(CSS_ID));

export function sheetsPlugin(appOf: TAppOf): Plugin {
  /** The files that the app has imported. A request for the CSS of any other must not make it run. */
  const imported = new Set<string>();
  const watchers = new WeakMap<ResolvedConfig, FSWatcher>();

  /** An installed file that Vite may serve counts too: the browser's cache may hold the module that imports its CSS. */
  const hasCss = (file: string, environment: Environment): boolean =>
    imported.has(file) ||
    (posix.normalize(file).includes('/node_modules/') &&
      isFileLoadingAllowed(environment.config, posix.normalize(file)) &&
      existsSync(file) &&
      appOf(environment.getTopLevelConfig()).extractor.mayExtract(file, readFileSync(file, 'utf8')));

  const extract = async (context: Rolldown.PluginContext, file: string, code?: string): Promise<TExtraction> => {
    const { environment } = context;
    const config = environment.getTopLevelConfig();
    const app = appOf(config);
    try {
      const extraction = await app.extract(file, code);
      for (const each of [file, ...extraction.owners]) imported.add(each);
      return extraction;
    } finally {
      for (const source of app.extractor.sourcesOf(file)) {
        // In development `hotUpdate` knows the dependents, and the watcher already has all that is under the root.
        if (environment.mode === 'build') context.addWatchFile(source);
        else if (!source.startsWith(`${config.root}/`)) watchers.get(config)?.add(source);
      }
    }
  };

  return {
    name: 'effcss:sheets',
    enforce: 'pre',
    applyToEnvironment: (environment) => !isVitest(environment.getTopLevelConfig()),
    configureServer: ({ config, watcher }) => void watchers.set(config, watcher),
    resolveId: {
      filter: { id: CSS_ID },
      handler(id, importer = '') {
        const config = this.environment.getTopLevelConfig();
        if (importer.startsWith(`${config.cacheDir}/`)) imported.add(sourceOf(id));
        // A browser asks by URL, which starts at the root or with `/@fs`.
        const paths = id.startsWith('.')
          ? [posix.join(posix.dirname(importer), id)]
          : [id, posix.join(config.root, id), id.replace(/^\/@fs(\/(?=\w:))?/, '')];
        const found = paths.find((path) => hasCss(sourceOf(path), this.environment));
        // Whatever its package says of side effects.
        return found && { id: found, moduleSideEffects: true };
      },
    },
    load: {
      filter: { id: CSS_ID },
      async handler(id) {
        const file = sourceOf(id);
        return hasCss(file, this.environment) ? (await extract(this, file)).css : undefined;
      },
    },
    transform: {
      // Before a framework's compiler, so that it reads the user's own text.
      order: 'pre',
      async handler(code, id) {
        // Other queries, such as `?raw`, ask for something else than the module.
        const file = id.replace(/\?v=\w+$/, '');
        const config = this.environment.getTopLevelConfig();
        const app = appOf(config);
        const isPrebundled = file.startsWith(`${config.cacheDir}/`);
        if (file.includes('?') || isPrebundled || !app.extractor.mayExtract(file, code)) return;
        const extraction = await extract(this, file, code);
        for (const warning of app.warningsOf(file, extraction)) this.warn(warning);
        return extraction.module;
      },
    },
    hotUpdate: {
      // Vue's plugin keeps only the modules that it knows.
      order: 'post',
      handler({ file, modules }) {
        const modulesOf = (each: string): EnvironmentModuleNode[] => [
          ...(this.environment.moduleGraph.getModulesByFile(each) ?? []),
        ];
        const affected = appOf(this.environment.getTopLevelConfig())
          .extractor.dependentsOf(file)
          // Its framework knows which parts of the edited file have changed.
          .flatMap((each) => [...(each === file ? [] : modulesOf(each)), ...modulesOf(each + CSS_SUFFIX)]);
        // Svelte's plugin asks for their code at once, and drops those whose code is the same.
        for (const each of affected) this.environment.moduleGraph.invalidateModule(each);
        return affected.length ? [...new Set([...modules, ...affected])] : undefined;
      },
    },
  };
}
