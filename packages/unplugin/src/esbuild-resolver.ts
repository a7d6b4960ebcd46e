// Finds the files that styles import, by the app's own rules.
import { dirname } from 'node:path';
import type { TResolve } from 'effcss-extractor';
import type { BuildContext, PluginBuild, ResolveOptions } from 'esbuild';
import { loaderOf } from './esbuild-options.ts';

interface TIdleBuild {
  context: BuildContext;
  resolve: PluginBuild['resolve'];
}

/** A build that never runs. It resolves like the app's, but takes no package for external. */
async function withoutExternals({ esbuild, initialOptions }: PluginBuild): Promise<TIdleBuild> {
  const { absWorkingDir, alias, conditions, mainFields, nodePaths, platform } = initialOptions;
  const { preserveSymlinks, resolveExtensions, tsconfig, tsconfigRaw } = initialOptions;
  let resolve!: PluginBuild['resolve'];
  const context = await esbuild.context({
    absWorkingDir,
    alias,
    conditions,
    mainFields,
    nodePaths,
    platform,
    preserveSymlinks,
    resolveExtensions,
    tsconfig,
    tsconfigRaw,
    bundle: true,
    plugins: [{ name: 'effcss', setup: (build) => void (resolve = build.resolve) }],
  });
  return { context, resolve };
}

export function createResolver(build: PluginBuild): TResolve {
  let idle: Promise<TIdleBuild> | undefined;
  build.onDispose(() => void idle?.then(({ context }) => context.dispose()));

  return async (request, importer) => {
    const options: ResolveOptions = { importer, resolveDir: dirname(importer), kind: 'import-statement' };
    let found = await build.resolve(request, { ...options, namespace: 'file' });
    // A package that stays out of the bundle may still hold tokens or helpers.
    if (found.external) found = await (await (idle ??= withoutExternals(build))).resolve(request, options);
    const { path, suffix, namespace, external } = found;
    if (!path || external) return undefined;
    if (namespace !== 'file') return `${namespace}:${path}`;
    return path + (loaderOf(path, build.initialOptions) === 'text' ? '?raw' : suffix);
  };
}
