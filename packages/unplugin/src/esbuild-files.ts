// Replaces each module that has something to extract, and gives esbuild its CSS.
import { readFile } from 'node:fs/promises';
import { basename, dirname, relative, resolve, sep } from 'node:path';
import {
  COMPONENT,
  createExtractor,
  SCRIPT,
  type TExtraction,
  type TExtractor,
  type TSettings,
} from 'effcss-extractor';
import type { OnLoadResult, PluginBuild } from 'esbuild';
import { CORE_NAMESPACE, THEME_REQUEST } from './esbuild-core.ts';
import { createWarner, toMessage } from './esbuild-messages.ts';
import { definesOf, isLibrary, loaderOf } from './esbuild-options.ts';
import { createResolver } from './esbuild-resolver.ts';

/** Nothing leaves the file to other plugins and to esbuild. */
type TAnswer = (extraction: TExtraction) => OnLoadResult | undefined;

const NAMESPACE = 'effcss-css';
const COMPONENT_STAYS =
  "This component's recipes and shared values stay at run time, since esbuild lets only one plugin load a file. Move them to a .ts or .js module.";
const SCRIPT_LOADERS = [undefined, 'default', 'js', 'jsx', 'ts', 'tsx'];
const URL_LOADERS: unknown[] = ['file', 'dataurl'];

function withInlineMap({ code, map }: NonNullable<TExtraction['module']>, file: string): string {
  const json = JSON.stringify({ ...map, sources: [encodeURIComponent(basename(file))] });
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString('base64')}`;
}

export function extractFiles(build: PluginBuild, settings: TSettings): void {
  const options = build.initialOptions;
  const root = options.absWorkingDir ?? process.cwd();
  const resolveRequest = createResolver(build);
  const warn = createWarner(build);
  let extractor: TExtractor;

  // By then later plugins have changed the options.
  build.onStart(() => {
    extractor ??= createExtractor(settings, {
      root,
      define: definesOf(options),
      isLibrary: isLibrary(options),
      isAsset: (file) => URL_LOADERS.includes(loaderOf(file, options)),
      // From the root, since esbuild writes the path into the output.
      cssRequest: (file) => `${NAMESPACE}:${relative(root, file).split(sep).join('/')}`,
      themeRequest: () => THEME_REQUEST,
    });
  });

  async function load(file: string, answer: TAnswer, code?: string): Promise<OnLoadResult | undefined> {
    try {
      const result = answer(await extractor.extract(file, resolveRequest, code));
      return result && { ...result, resolveDir: dirname(file), watchFiles: extractor.sourcesOf(file) };
    } catch (error) {
      const watchFiles = extractor.sourcesOf(file);
      const errors = [{ ...toMessage((error as Error).message, root), detail: error }];
      // The repair may be a file that does not exist yet.
      return { errors, watchFiles, watchDirs: [...new Set(watchFiles.map(dirname))] };
    }
  }

  build.onLoad({ filter: SCRIPT, namespace: 'file' }, async ({ path, suffix, with: { type } }) => {
    // An import may ask for a script's text or URL.
    if (suffix || type || !SCRIPT_LOADERS.includes(loaderOf(path, options))) return undefined;
    // Another plugin may have made the path up.
    const code = await readFile(path, 'utf8').catch(() => undefined);
    if (code === undefined || !extractor.mayExtract(path, code)) return undefined;
    const answer: TAnswer = ({ module, warnings }) => {
      for (const text of warnings) warn(toMessage(text, root));
      if (!module) return undefined;
      if (!COMPONENT.test(path)) {
        return { contents: options.sourcemap ? withInlineMap(module, path) : module.code, loader: 'default' };
      }
      const message = toMessage(`[effcss] ${path}:1:1: ${COMPONENT_STAYS}`, root);
      if (settings.strict) return { errors: [message] };
      warn(message);
      return undefined;
    };
    return load(path, answer, code);
  });

  build.onResolve({ filter: /^effcss-css:/ }, ({ path }) => ({
    namespace: NAMESPACE,
    path: path.slice(NAMESPACE.length + 1),
  }));

  build.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) =>
    load(resolve(root, path), ({ css }) => ({ contents: css, loader: 'css' })),
  );

  // A URL that starts with `/` is the server's to answer.
  for (const namespace of [NAMESPACE, CORE_NAMESPACE]) {
    build.onResolve({ filter: /^\//, namespace }, ({ path, kind }) =>
      kind === 'url-token' || kind === 'import-rule' ? { path, external: true } : undefined,
    );
  }
}
