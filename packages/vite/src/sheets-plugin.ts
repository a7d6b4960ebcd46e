// Replaces each file of makers with its data, and serves its CSS as a module beside it.
import { posix } from 'node:path';
import type { TBuild } from '@effcss/core/internal/build';
import type { Plugin, ResolvedConfig, Rolldown } from 'vite';
import { CSS_SUFFIX } from './css-file.ts';
import type { TExtraction } from './extract-file.ts';
import { createExtractor, type TExtractor } from './extractor.ts';

const CSS_ID = /\.effcss\.css(\?|$)/;

const sourceOf = (cssId: string): string => cssId.slice(0, cssId.search(CSS_ID));

export function sheetsPlugin(build: TBuild, createFilter: (root: string) => (file: string) => boolean): Plugin {
  // A framework may use one plugin in several configurations at once.
  const extractors = new WeakMap<ResolvedConfig, TExtractor>();
  /** The files that the app has imported. A request for the CSS of any other must not make it run. */
  const imported = new Set<string>();

  const extractorOf = ({ environment }: Pick<Rolldown.PluginContext, 'environment'>): TExtractor => {
    const config = environment.getTopLevelConfig();
    if (!extractors.has(config)) {
      extractors.set(config, createExtractor(config, { build, isExtracted: createFilter(config.root) }));
    }
    return extractors.get(config)!;
  };

  const extract = async (context: Rolldown.PluginContext, file: string): Promise<TExtraction> => {
    const extractor = extractorOf(context);
    try {
      const extraction = await extractor.extract(file);
      for (const each of [file, ...extraction.owners]) imported.add(each);
      return extraction;
    } finally {
      const { environment } = context;
      for (const source of extractor.sourcesOf(file)) {
        // In development `hotUpdate` knows the dependents, and the watcher already has all that is under the root.
        if (environment.mode === 'build') context.addWatchFile(source);
        else if (!source.startsWith(`${environment.config.root}/`))
          watchers.get(environment.getTopLevelConfig())?.(source);
      }
    }
  };
  const watchers = new WeakMap<ResolvedConfig, (file: string) => void>();

  return {
    name: 'effcss:sheets',
    enforce: 'pre',
    configureServer: ({ config, watcher }) => void watchers.set(config, (file) => watcher.add(file)),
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
    async transform(_, id) {
      // Other queries, such as `?raw`, ask for something else than the module.
      const file = id.replace(/\?v=\w+$/, '');
      if (file.includes('?') || CSS_ID.test(file) || !extractorOf(this).isExtracted(file)) return;
      return { code: (await extract(this, file)).code, map: { mappings: '' } };
    },
    watchChange(file, { event }) {
      return extractorOf(this).forget(file, event !== 'update');
    },
    hotUpdate({ file, modules }) {
      const { moduleGraph } = this.environment;
      const affected = extractorOf(this)
        .dependentsOf(file)
        .flatMap((each) => [each, each + CSS_SUFFIX])
        .flatMap((each) => [...(moduleGraph.getModulesByFile(each) ?? [])]);
      return affected.length ? [...new Set([...modules, ...affected])] : undefined;
    },
    closeBundle() {
      return extractorOf(this).close();
    },
  };
}
