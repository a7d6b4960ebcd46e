// Puts the extractor's modules between the app and the core.
import { isDeepStrictEqual } from 'node:util';
import { createBuild } from '@effcss/core/internal/build';
import { CORE_ENTRIES, coreModule, cssEntryMessage, themeCss, type TSettings } from 'effcss-extractor';
import type { PluginBuild } from 'esbuild';
import { isLibrary } from './esbuild-options.ts';

export const CORE_NAMESPACE = 'effcss';
const THEME_CSS = 'theme.css';
/** Imports `setup`. That one cannot be injected itself: its export would replace a global of the same name. */
const INJECTED = 'injected';

const requestFor = (name: string): string => `${CORE_NAMESPACE}:${name}`;

export const THEME_REQUEST: string = requestFor('theme');

export function redirectCore(build: PluginBuild, settings: TSettings): void {
  const options = build.initialOptions;
  const isForBrowser = options.platform !== 'node';

  // A server may leave the core to Node, and must still tell it the build's settings.
  if (!isForBrowser && !isDeepStrictEqual(settings.build, createBuild({}))) {
    options.inject = [...new Set([requestFor(INJECTED), ...(options.inject ?? [])])];
  }

  const isOwnLookUp = Symbol();
  const entries = new RegExp(`^@effcss/(${CORE_ENTRIES.join('|')})$`);
  build.onResolve({ filter: entries }, async ({ path, pluginData, ...place }) => {
    if (pluginData === isOwnLookUp) return undefined;
    const { external } = await build.resolve(path, { ...place, pluginData: isOwnLookUp });
    return external ? undefined : { namespace: CORE_NAMESPACE, path: path.slice('@effcss/'.length) };
  });

  if (!settings.runtime) {
    build.onResolve({ filter: /^@effcss\/core\/css$/ }, ({ importer }) => ({
      errors: [{ text: cssEntryMessage(importer) }],
    }));
  }

  build.onResolve({ filter: /^effcss:/ }, ({ path }) => ({
    namespace: CORE_NAMESPACE,
    path: path.slice(requestFor('').length),
  }));

  build.onLoad({ filter: /^/, namespace: CORE_NAMESPACE }, ({ path }) => {
    const resolveDir = options.absWorkingDir ?? process.cwd();
    if (path === THEME_CSS) return { contents: themeCss(settings.build), loader: 'css', resolveDir };
    if (path === INJECTED) return { contents: `import '${requestFor('setup')}';` };
    const contents = coreModule(path, {
      ...settings,
      isLibrary: isLibrary(options),
      isForBrowser,
      setupRequest: requestFor('setup'),
      themeCssRequest: requestFor(THEME_CSS),
      fileRequest: (file) => file,
    });
    return { contents, resolveDir };
  });
}
