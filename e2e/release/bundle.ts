import { join } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';

/** Bundles a file of `app/` with a recording's kit, and with the packages as they resolve from the folder `packages`. */
export async function bundle(
  file: string,
  recording: string,
  packages: string,
  options: BuildOptions = {},
): Promise<string> {
  const fromPackages: Plugin = {
    name: 'from-packages',
    setup(bundler) {
      bundler.onResolve({ filter: /^(@effcss\/|react(-dom)?(\/|$))/ }, ({ path, kind, pluginData }) =>
        pluginData ? undefined : bundler.resolve(path, { kind, resolveDir: packages, pluginData: true }),
      );
    },
  };
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'app', file)],
    alias: { 'recorded-kit': join(recording, 'kit.js') },
    plugins: [fromPackages],
    bundle: true,
    logLevel: 'error',
    ...options,
    write: false,
  });
  return outputFiles[0]!.text;
}
