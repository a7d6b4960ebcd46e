// Serves the modules that stand between the app and the core, and the theme's CSS.
import type { TBuild } from '@effcss/core/internal/build';
import { APP_ENTRIES, coreModule, cssEntryMessage, PACKAGES, themeCss } from 'effcss-extractor';
import { normalizePath, type Environment, type Plugin } from 'vite';
import { isLibrary } from './bundler.ts';
import { CSS_SUFFIX } from './css-file.ts';
import { isVitest } from './is-vitest.ts';

/** Each by name: Vite turns a pre-bundled `require` into an import only for an exact match. */
const NOT_PREBUNDLED = APP_ENTRIES.map((entry) => `@effcss/${entry}`);
const PREFIX = '\0effcss:';
/** The folder of those modules on a development server. */
const FOLDER = '/__effcss/';
const IN_FOLDER = /\/__effcss\/([a-z/]+)\.js$/;
const THEME = `/theme${CSS_SUFFIX}`;

/**
 * React Router and SvelteKit gather a page's CSS in development by following the URLs that its server modules import.
 * They stop at a virtual id, and would miss the theme behind it.
 */
const idOf = (name: string, { mode, config }: Environment): string =>
  mode === 'dev' && config.consumer === 'server' ? `${config.root}${FOLDER}${name}.js` : PREFIX + name;

const nameIn = (id: string): string | undefined =>
  id.startsWith(PREFIX) ? id.slice(PREFIX.length) : IN_FOLDER.exec(id)?.[1];

/** The runtime writes all rules, the theme's too, under names that a test can read. */
const forTests = ({ pre, layers, themes }: TBuild): { build: TBuild; runtime: boolean } => ({
  build: { pre, layers, themes },
  runtime: true,
});

export function corePlugin(build: TBuild, runtime: boolean): Plugin {
  return {
    name: 'effcss:core',
    enforce: 'pre',
    configEnvironment: () => ({
      // Pre-bundled adapters and kits then import the core through this plugin. The adapters must not be excluded
      // too: Vite would miss what they import, and serve React's CommonJS as it is.
      optimizeDeps: { exclude: NOT_PREBUNDLED },
      resolve: { noExternal: PACKAGES },
    }),
    resolveId: {
      filter: {
        id: [
          /^@effcss\/core(\/internal(\/adapter|\/emotion)?|\/css)?$/,
          /^effcss:(setup|theme)$/,
          IN_FOLDER,
          /\/theme\.effcss\.css(\?|$)/,
        ],
      },
      handler(source, importer) {
        if (source === '@effcss/core/css') {
          if (runtime || isVitest(this.environment.getTopLevelConfig())) return;
          this.error(cssEntryMessage(importer));
        }
        if (!source.includes(THEME)) {
          return idOf(nameIn(source) ?? source.replace(/^(@effcss\/|effcss:)/, ''), this.environment);
        }
        return this.environment.config.root + source.slice(source.lastIndexOf(THEME));
      },
    },
    load: {
      // oxlint-disable-next-line no-control-regex
      filter: { id: [/^\0effcss:/, IN_FOLDER, /\/theme\.effcss\.css(\?|$)/] },
      handler(id) {
        const name = nameIn(id);
        if (!name) return themeCss(build);
        const { config } = this.environment;
        return coreModule(name, {
          ...(isVitest(this.environment.getTopLevelConfig()) ? forTests(build) : { build, runtime }),
          isLibrary: isLibrary(config),
          isForBrowser: config.consumer === 'client',
          setupRequest: isLibrary(config) ? undefined : 'effcss:setup',
          themeCssRequest: THEME,
          fileRequest: normalizePath,
        });
      },
    },
  };
}
