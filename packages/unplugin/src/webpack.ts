import { toSettings, type TPluginOptions } from 'effcss-extractor';
import { compilerPlugin, type TCompilerPlugin } from './compiler-plugin.ts';

export type { TPluginOptions } from 'effcss-extractor';

/**
 * Extracts recipes, shared values and the makers of `*.css.ts` files, and gives their CSS to webpack's rule for `.css` files.
 * @example export default { plugins: [effcss()] };
 */
export default function effcss(options: TPluginOptions = {}): TCompilerPlugin {
  return compilerPlugin(toSettings(options, '@effcss/unplugin/webpack'), 'webpack');
}

export { effcss as 'module.exports' };
