// The modules that a plugin puts between the app and the core. They load the theme's CSS, hand over the build's
// settings, and with `runtime: false` replace the parts that need the style engine.
import { fileURLToPath } from 'node:url';
import { createBuild, extractThemes, type TBuild } from '@effcss/core/internal/build';
import { toCssFile } from './css-file.ts';

/** A server must bundle these. One that is left to Node would import the core behind the plugin's back. */
export const PACKAGES: string[] = ['core', 'react', 'vue', 'svelte', 'solid', 'angular'].map(
  (name) => `@effcss/${name}`,
);

/** An import of `@effcss/<entry>` must get the module of the same name. */
export const CORE_ENTRIES: string[] = ['core', 'core/internal', 'core/internal/adapter', 'core/internal/emotion'];

/** Every entry that an app, or an adapter in it, may import. */
export const APP_ENTRIES: string[] = [...CORE_ENTRIES, 'core/css', 'core/server', 'core/internal/server'];

/** What `runtime: false` replaces in each entry. */
const REPLACED: Record<string, string> = {
  core: 'createProvider, recipe, slotRecipe, useStyleProvider',
  'core/internal/adapter':
    'appearanceStore, attachCssRoot, attachRecipeRoot, attachRoot, attrsResolver, bindingAttrs, classResolver, createRecipeLink, defaultProvider, followTreeCss, followTreeRecipe, treeCss, treeRecipe',
  'core/internal/emotion': 'createScope, treeScope',
  'core/internal/server': 'deliverSheet',
};

/** What an app's bundle for a browser replaces otherwise, so that extracted styles ship no code that only the engine needs. */
const LIGHTER: Record<string, string> = {
  core: 'createProvider, recipe, slotRecipe, useStyleProvider',
  'core/internal/adapter': 'appearanceStore, attachRecipeRoot, createRecipeLink, defaultProvider',
  'core/internal': 'declareTokens',
};

export interface TCoreModuleOptions {
  build: TBuild;
  runtime: boolean;
  isLibrary: boolean;
  isForBrowser: boolean;
  /** What to import for the module `setup`, which has side effects. Nothing where the core gets its settings otherwise. */
  setupRequest?: string;
  /** What to import for the text of `themeCss`. */
  themeCssRequest: string;
  /** What to import for a file of the core itself. */
  fileRequest(file: string): string;
}

const quote = JSON.stringify;

/** A library that bundles the core may end up in an app with other settings, and those count. */
const setupModule = ({ build, isLibrary, themeCssRequest }: TCoreModuleOptions): string => `
${build.hasThemeFile ? `import ${quote(themeCssRequest)};` : ''}
export const build = ${quote(build)};
globalThis[Symbol.for('effcss.build.v1')] ${isLibrary ? '??=' : '='} build;`;

/** For sheets that read the theme. A server's modules outlive a page, so only a browser can know that it has the file. */
const themeModule = ({ isForBrowser, setupRequest, themeCssRequest }: TCoreModuleOptions): string => `
import ${quote(themeCssRequest)};
${isForBrowser ? `import { build } from ${quote(setupRequest)}; build.hasThemeFile = true;` : ''}`;

function entryModule(entry: string, options: TCoreModuleOptions): string {
  // The copy of the core that compiled the sheets also resolves their names.
  const pathTo = (name: string): string =>
    quote(options.fileRequest(fileURLToPath(import.meta.resolve(`@effcss/${name}`))));
  // Extracted code carries its own settings, so an app that has nothing else ships no set-up.
  const needsSetup = entry !== 'core/internal' || quote(options.build) !== quote(createBuild({}));
  const replaced = !options.runtime && REPLACED[entry];
  const lighter = !replaced && options.isForBrowser && !options.isLibrary && LIGHTER[entry];
  return `
${needsSetup && options.setupRequest ? `import ${quote(options.setupRequest)};` : ''}
export * from ${pathTo(entry)};
${replaced ? `export { ${replaced} } from ${pathTo('core/internal/no-runtime')};` : ''}
${lighter ? `export { ${lighter} } from ${pathTo('core/internal/plugin')};` : ''}`;
}

/** The code of `setup`, of `theme`, or of one of `CORE_ENTRIES`. */
export function coreModule(name: string, options: TCoreModuleOptions): string {
  if (name === 'setup') return setupModule(options);
  return name === 'theme' ? themeModule(options) : entryModule(name, options);
}

export const themeCss = (build: TBuild): string => toCssFile(extractThemes(build), build);

/** Why a build with `runtime: false` fails on an import of `@effcss/core/css`. */
export const cssEntryMessage = (importer = 'A module'): string =>
  `${importer} imports @effcss/core/css, which compiles at run time. Use a maker, or remove "runtime: false".`;
