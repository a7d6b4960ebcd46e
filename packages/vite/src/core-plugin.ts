// Stands between the app and the core: loads the theme's CSS, hands over the build's settings, and with
// `runtime: false` replaces the parts that need the style engine.
import { fileURLToPath } from 'node:url';
import { extractThemes, type TBuild } from '@effcss/core/internal/build';
import { normalizePath, type Plugin } from 'vite';
import { CSS_SUFFIX, toCssFile } from './css-file.ts';

const PACKAGES = ['core', 'react', 'vue', 'svelte', 'solid', 'angular'].map((name) => `@effcss/${name}`);
/** Each by name: Vite turns a pre-bundled `require` into an import only for an exact match. */
const CORE_ENTRIES = [
  '',
  '/css',
  '/server',
  '/internal',
  '/internal/adapter',
  '/internal/emotion',
  '/internal/server',
].map((entry) => `@effcss/core${entry}`);
const PREFIX = '\0effcss:';
const THEME = `/theme${CSS_SUFFIX}`;

/** What `runtime: false` replaces in each entry. */
const REPLACED: Record<string, string> = {
  core: 'createProvider, recipe, slotRecipe, useStyleProvider',
  'core/internal/adapter':
    'appearanceStore, attachCssRoot, attachRoot, attrsResolver, bindingAttrs, classResolver, defaultProvider, followTreeCss, followTreeRecipe, treeCss, treeRecipe',
  'core/internal/emotion': 'createScope, treeScope',
};

/** The copy of the core that compiled the sheets also resolves their names. */
const pathTo = (entry: string): string =>
  JSON.stringify(normalizePath(fileURLToPath(import.meta.resolve(`@effcss/${entry}`))));

/** A library that bundles the core may end up in an app with other settings, and those count. */
const setupModule = (build: TBuild, isLibrary: boolean): string => `
${build.hasThemeFile ? `import '${THEME}';` : ''}
export const build = ${JSON.stringify(build)};
globalThis[Symbol.for('effcss.build.v1')] ${isLibrary ? '??=' : '='} build;`;

/** For sheets that read the theme. A server's modules outlive a page, so only a browser can know that it has the file. */
const themeModule = (isForBrowser: boolean): string => `
import '${THEME}';
${isForBrowser ? "import { build } from 'effcss:setup'; build.hasThemeFile = true;" : ''}`;

const entryModule = (entry: string, runtime: boolean): string => `
import 'effcss:setup';
export * from ${pathTo(entry)};
${runtime || !REPLACED[entry] ? '' : `export { ${REPLACED[entry]} } from ${pathTo('core/internal/no-runtime')};`}`;

export function corePlugin(build: TBuild, runtime: boolean): Plugin {
  return {
    name: 'effcss:core',
    enforce: 'pre',
    configEnvironment: () => ({
      // Pre-bundled adapters and kits then import the core through this plugin. The adapters must not be excluded
      // too: Vite would miss what they import, and serve React's CommonJS as it is.
      optimizeDeps: { exclude: CORE_ENTRIES },
      // An adapter that is left to Node would import the core behind this plugin's back.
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
          this.error(
            `${importer} imports @effcss/core/css, which compiles at run time. Use a maker, or remove "runtime: false".`,
          );
        }
        if (!source.includes(THEME)) return PREFIX + source.replace(/^(@effcss\/|effcss:)/, '');
        return this.environment.config.root + source.slice(source.lastIndexOf(THEME));
      },
    },
    load: {
      // oxlint-disable-next-line no-control-regex
      filter: { id: [/^\0effcss:/, /\/theme\.effcss\.css(\?|$)/] },
      handler(id) {
        if (!id.startsWith(PREFIX)) return toCssFile(extractThemes(build), build);
        const name = id.slice(PREFIX.length);
        if (name === 'theme') return themeModule(this.environment.config.consumer === 'client');
        return name === 'setup' ? setupModule(build, !!this.environment.config.build.lib) : entryModule(name, runtime);
      },
    },
  };
}
