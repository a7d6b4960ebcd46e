import { fileURLToPath } from 'node:url';
import { build, type BuildOptions } from 'esbuild';

/** Bundles `source`, whose imports start at bench/src, as a production build would. */
export async function bundle(source: string, options: BuildOptions): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: source, resolveDir: fileURLToPath(new URL('..', import.meta.url)), loader: 'tsx' },
    bundle: true,
    minify: true,
    write: false,
    jsx: 'automatic',
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"' },
    ...options,
  });
  return outputFiles![0]!.text;
}

/** A script whose global `run` calls a function of the `probe` module, with the default export of each of `parts` first. */
export const probeSource = (probe: string, parts: readonly string[]): string =>
  `${parts.map((part, at) => `import part${at} from './${part}';`).join('')} import * as probe from './probes/${probe}';
  globalThis.run = (name, ...args) => probe[name](...[${parts.map((_, at) => `part${at}`).join()}], ...args);`;
