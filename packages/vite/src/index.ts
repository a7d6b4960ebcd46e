import { toSettings, type TPluginOptions } from 'effcss-extractor';
import type { Plugin } from 'vite';
import { createApps } from './app.ts';
import { astroPlugin } from './astro-plugin.ts';
import { corePlugin } from './core-plugin.ts';
import { libraryPlugin } from './library-plugin.ts';
import { prebundlePlugin } from './prebundle-plugin.ts';
import { sheetsPlugin } from './sheets-plugin.ts';
import { sourceKitsPlugin } from './source-kits-plugin.ts';
import { vanillaExtractPlugin } from './vanilla-extract-plugin.ts';

export type { TPluginOptions } from 'effcss-extractor';

/**
 * Turns the recipes of any module, and the makers that `*.css.ts` files export, into CSS that Vite bundles.
 * @example export default defineConfig({ plugins: [react(), effcss()] });
 */
export function effcss(options: TPluginOptions = {}): Plugin[] {
  const settings = toSettings(options, '@effcss/vite');
  const appOf = createApps(settings);
  return [
    libraryPlugin(settings.build),
    corePlugin(settings.build, settings.runtime),
    sheetsPlugin(appOf),
    prebundlePlugin(settings, appOf),
    sourceKitsPlugin(settings),
    vanillaExtractPlugin(appOf),
    astroPlugin(),
  ];
}
