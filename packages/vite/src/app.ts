// One extractor for each configuration, since a framework may use one plugin in several at once.
import { createExtractor, type TExtraction, type TExtractor, type TResolve, type TSettings } from 'effcss-extractor';
import { BuildEnvironment, createIdResolver, defaultServerMainFields, type ResolvedConfig } from 'vite';
import { bundlerOf } from './bundler.ts';

export interface TApp {
  extractor: TExtractor;
  /** Unlike a plugin's own, it never leads to a pre-bundled or an external module. */
  resolverFor(file: string): TResolve;
  extract(file: string, code?: string): Promise<TExtraction>;
  /** Those that are new, since the server's build and the browser's would each repeat them. */
  warningsOf(file: string, extraction: TExtraction): string[];
}

export type TAppOf = (config: ResolvedConfig) => TApp;

function createApp(settings: TSettings, config: ResolvedConfig): TApp {
  const extractor = createExtractor(settings, bundlerOf(config));
  const warned = new Map<string, string>();
  // A server's build must come to the same names, and its own rules would leave packages unresolved.
  const client = new BuildEnvironment('client', config);
  const asBundled = createIdResolver(config);
  // A file of makers runs in Node alone, where a package's build for browsers may not.
  const asInNode = createIdResolver(config, {
    conditions: client.config.resolve.conditions.map((each) => (each === 'browser' ? 'node' : each)),
    mainFields: [...defaultServerMainFields],
  });

  const resolverFor: TApp['resolverFor'] = (file) => {
    const isSheetFile = extractor.mayExtract(file, '');
    return (id, importer) => (isSheetFile ? asInNode : asBundled)(client, id, importer);
  };

  return {
    extractor,
    resolverFor,
    extract: (file, code) => extractor.extract(file, resolverFor(file), code),
    warningsOf(file, { warnings }) {
      const isNew = warned.get(file) !== warnings.join();
      warned.set(file, warnings.join());
      return isNew ? warnings : [];
    },
  };
}

export function createApps(settings: TSettings): TAppOf {
  const apps = new WeakMap<ResolvedConfig, TApp>();
  return (config) => apps.get(config) ?? apps.set(config, createApp(settings, config)).get(config)!;
}
