// Serves the modules that stand between the app and the core, and the theme's CSS.
import type { TBuild } from '@effcss/core/internal/build';
import { CORE_ENTRIES, coreModule, cssEntryMessage, PACKAGES, themeCss } from 'effcss-extractor';
import { normalizePath, type Plugin } from 'vite';
import { CSS_SUFFIX } from './css-file.ts';

/** Each by name: Vite turns a pre-bundled `require` into an import only for an exact match. */
const NOT_PREBUNDLED = [...CORE_ENTRIES, 'core/css', 'core/server', 'core/internal/server'].map(
  (entry) => `@effcss/${entry}`,
);
const PREFIX = '\0effcss:';
const THEME = `/theme${CSS_SUFFIX}`;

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
          /\/theme\.effcss\.css(\?|$)/,
        ],
      },
      handler(source, importer) {
        if (source === '@effcss/core/css') {
          if (runtime) return;
          this.error(cssEntryMessage(importer));
        }
        if (!source.includes(THEME)) return PREFIX + source.replace(/^(@effcss\/|effcss:)/, '');
        return this.environment.config.root + source.slice(source.lastIndexOf(THEME));
      },
    },
    load: {
      // oxlint-disable-next-line no-control-regex
      filter: { id: [/^\0effcss:/, /\/theme\.effcss\.css(\?|$)/] },
      handler(id) {
        if (!id.startsWith(PREFIX)) return themeCss(build);
        const { config } = this.environment;
        return coreModule(id.slice(PREFIX.length), {
          build,
          runtime,
          isLibrary: !!config.build.lib,
          isForBrowser: config.consumer === 'client',
          setupRequest: 'effcss:setup',
          themeCssRequest: THEME,
          fileRequest: normalizePath,
        });
      },
    },
  };
}
