import { fail } from '@effcss/core/internal/build';
import { toSettings, type TPluginOptions } from 'effcss-extractor';
import type { Plugin } from 'esbuild';
import { redirectCore } from './esbuild-core.ts';
import { extractFiles } from './esbuild-files.ts';

export type { TPluginOptions } from 'effcss-extractor';

/**
 * Extracts recipes, shared values and the makers of `*.css.ts` files, to the CSS file of each entry point.
 * @example await build({ entryPoints: ['src/main.tsx'], bundle: true, outdir: 'dist', plugins: [effcss()] });
 */
export default function effcss(options: TPluginOptions = {}): Plugin {
  const settings = toSettings(options, '@effcss/unplugin/esbuild');
  return {
    name: 'effcss',
    setup(build) {
      if (!build.initialOptions.bundle) {
        fail(`esbuild collects CSS only with "bundle: true". For a library, add "packages: 'external'" too.`);
      }
      redirectCore(build, settings);
      extractFiles(build, settings);
    },
  };
}

export { effcss as 'module.exports' };
