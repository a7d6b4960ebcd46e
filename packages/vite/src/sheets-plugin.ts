// Binds the extractor: replaces each module that has styles, and serves its CSS as a module beside it.
import { posix } from 'node:path';
import { createExtractor, type TExtraction, type TExtractor, type TSettings } from 'effcss-extractor';
import { createIdResolver, type Plugin, type ResolvedConfig, type Rolldown } from 'vite';
import { bundlerOf } from './bundler.ts';
import { CSS_SUFFIX } from './css-file.ts';

const CSS_ID = /\.effcss\.css(\?|$)/;

const sourceOf = (cssId: string): string => cssId.slice(0, cssId.search(CSS_ID));

interface TApp {
  extractor: TExtractor;
  /** Unlike a plugin's own, it never leads to a pre-bundled or an external module. */
  resolveId: ReturnType<typeof createIdResolver>;
  /** By file. The server's build and the browser's would each repeat them. */
  warned: Map<string, string>;
  watch?(file: string): void;
}

export function sheetsPlugin(settings: TSettings): Plugin {
  // A framework may use one plugin in several configurations at once.
  const apps = new WeakMap<ResolvedConfig, TApp>();
  /** The files that the app has imported. A request for the CSS of any other must not make it run. */
  const imported = new Set<string>();

  const appOf = (config: ResolvedConfig): TApp => {
    if (!apps.has(config)) {
      const extractor = createExtractor(settings, bundlerOf(config));
      apps.set(config, { extractor, resolveId: createIdResolver(config), warned: new Map() });
    }
    return apps.get(config)!;
  };

  const extract = async (context: Rolldown.PluginContext, file: string, code?: string): Promise<TExtraction> => {
    const { environment } = context;
    const { extractor, resolveId, watch } = appOf(environment.getTopLevelConfig());
    try {
      const extraction = await extractor.extract(file, (id, importer) => resolveId(environment, id, importer), code);
      for (const each of [file, ...extraction.owners]) imported.add(each);
      return extraction;
    } finally {
      for (const source of extractor.sourcesOf(file)) {
        // In development `hotUpdate` knows the dependents, and the watcher already has all that is under the root.
        if (environment.mode === 'build') context.addWatchFile(source);
        else if (!source.startsWith(`${environment.config.root}/`)) watch?.(source);
      }
    }
  };

  return {
    name: 'effcss:sheets',
    enforce: 'pre',
    configureServer({ config, watcher }) {
      appOf(config).watch = (file) => watcher.add(file);
    },
    resolveId: {
      filter: { id: CSS_ID },
      handler(id) {
        // A browser asks by URL, which starts at the root or with `/@fs`.
        const paths = [id, posix.join(this.environment.config.root, id), id.replace(/^\/@fs(\/(?=\w:))?/, '')];
        return paths.find((path) => imported.has(sourceOf(path)));
      },
    },
    load: {
      filter: { id: CSS_ID },
      async handler(id) {
        return imported.has(sourceOf(id)) ? (await extract(this, sourceOf(id))).css : undefined;
      },
    },
    transform: {
      // Before a framework's compiler, so that it reads the user's own text.
      order: 'pre',
      async handler(code, id) {
        // Other queries, such as `?raw`, ask for something else than the module.
        const file = id.replace(/\?v=\w+$/, '');
        const { extractor, warned } = appOf(this.environment.getTopLevelConfig());
        if (file.includes('?') || !extractor.mayExtract(file, code)) return;
        const { module, warnings } = await extract(this, file, code);
        if (warned.get(file) !== warnings.join()) for (const warning of warnings) this.warn(warning);
        warned.set(file, warnings.join());
        return module;
      },
    },
    hotUpdate({ file, modules }) {
      const { moduleGraph } = this.environment;
      const affected = appOf(this.environment.getTopLevelConfig())
        .extractor.dependentsOf(file)
        .flatMap((each) => [each, each + CSS_SUFFIX])
        .flatMap((each) => [...(moduleGraph.getModulesByFile(each) ?? [])]);
      return affected.length ? [...new Set([...modules, ...affected])] : undefined;
    },
  };
}
