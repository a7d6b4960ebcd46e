// A library ends up in apps with other settings, or with no plugin. So its own settings must stay inside it.
import { dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { TBuild } from '@effcss/core/internal/build';
import { themeCss } from 'effcss-extractor';
import MagicString from 'magic-string';
import { normalizePath, type Plugin } from 'vite';
import { isLibrary } from './bundler.ts';
import { LIBRARY_THEME } from './css-file.ts';

const CORE = '@effcss/core';
const THEME_ID = new RegExp(`^(\\./|\0)${LIBRARY_THEME}\\.(js|css)$`);
/** How the built core asks for the app's settings. */
const APP_BUILD = 'globalThis[Symbol.for("effcss.build.v1")]';

const quote = JSON.stringify;

/** The library's own values weigh as much as a tag: more than the defaults, and less than the app's. */
function libraryThemeCss(build: TBuild): string {
  const defaults = new Set(themeCss({ ...build, themes: [] }).split('\n'));
  const lighten = (rule: string): string => rule.replace(/^[^{]+/, ':where($&):not(effcss-none)');
  return themeCss(build)
    .split('\n')
    .map((rule) => (defaults.has(rule) || !rule.startsWith(':root') ? rule : lighten(rule)))
    .join('\n');
}

/** As with tokens, the app then knows the themes' names, and sets its choice under this prefix too. */
const themeModule = ({ pre, themes = [] }: TBuild): string => `
import { declareTokens } from '${CORE}/internal';
import './${LIBRARY_THEME}.css';
declareTokens(${[pre, ...themes.flatMap(([name]) => name || [])].map((each) => quote(each)).join()});`;

export function libraryPlugin(build: TBuild): Plugin {
  const coreFolder = normalizePath(dirname(fileURLToPath(import.meta.resolve(CORE))));
  return {
    name: 'effcss:library',
    enforce: 'pre',
    applyToEnvironment: ({ config }) => isLibrary(config),
    resolveId: {
      filter: { id: [THEME_ID, /^@effcss\/core\//] },
      async handler(source, importer) {
        if (THEME_ID.test(source)) return { id: source.replace('./', '\0'), moduleSideEffects: true };
        // The author does not know of the entries that extracted code and the adapters import. A script tag has none.
        const { lib } = this.environment.config.build;
        const needsGlobals = lib && lib.name && (lib.formats ?? ['umd']).some((each) => /umd|iife/.test(each));
        if (needsGlobals || !(await this.resolve(CORE, importer))?.external) return undefined;
        return { id: source, external: true };
      },
    },
    load: {
      filter: { id: THEME_ID },
      handler: (id) => (id.endsWith('.css') ? libraryThemeCss(build) : themeModule(build)),
    },
    transform: {
      filter: { code: APP_BUILD },
      // A bundled core has these settings where the app has none, and tells no other copy of them.
      handler(code, id) {
        if (!id.startsWith(`${coreFolder}/`)) return undefined;
        const text = new MagicString(code).replaceAll(APP_BUILD, () => `(${APP_BUILD} ?? ${quote(build)})`);
        if (build.hasThemeFile) text.append(`\nimport './${LIBRARY_THEME}.css';`);
        return { code: text.toString(), map: text.generateMap({ hires: 'boundary' }).toString() };
      },
    },
  };
}
