import { createBuild, fail } from '@effcss/core/internal/build';
import { createFilter, type Plugin } from 'vite';
import { corePlugin } from './core-plugin.ts';
import type { TPluginOptions } from './options.ts';
import { sheetsPlugin } from './sheets-plugin.ts';

export type { TPluginOptions } from './options.ts';

const OPTIONS = ['include', 'exclude', 'runtime', 'pre', 'min', 'layers', 'theme', 'themes'];

/**
 * Runs the makers that `*.css.ts` files export at build time, and gives their CSS to Vite.
 * @example export default defineConfig({ plugins: [react(), effcss()] });
 */
export function effcss(options: TPluginOptions = {}): Plugin[] {
  const unknown = Object.keys(options).find((name) => !OPTIONS.includes(name));
  if (unknown) fail(`@effcss/vite has no option "${unknown}". Use any of: ${OPTIONS.join(', ')}.`);
  const { include = '**/*.css.ts', exclude, runtime = true } = options;
  const build = createBuild(options);
  return [corePlugin(build, runtime), sheetsPlugin(build, (root) => createFilter(include, exclude, { resolve: root }))];
}
