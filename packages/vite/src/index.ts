import { toSettings, type TPluginOptions } from 'effcss-extractor';
import type { Plugin } from 'vite';
import { astroPlugin } from './astro-plugin.ts';
import { corePlugin } from './core-plugin.ts';
import { sheetsPlugin } from './sheets-plugin.ts';

export type { TPluginOptions } from 'effcss-extractor';

/**
 * Turns the recipes of any module, and the makers that `*.css.ts` files export, into CSS that Vite bundles.
 * @example export default defineConfig({ plugins: [react(), effcss()] });
 */
export function effcss(options: TPluginOptions = {}): Plugin[] {
  const settings = toSettings(options, '@effcss/vite');
  return [corePlugin(settings.build, settings.runtime), sheetsPlugin(settings), astroPlugin()];
}
