// What follows from the options of an esbuild build.
import { basename } from 'node:path';
import type { BuildOptions, Loader } from 'esbuild';

/** The loader that the app has set for the longest ending of this file's name, as esbuild chooses. */
export function loaderOf(file: string, { loader = {} }: BuildOptions): Loader | undefined {
  const endings = Object.keys(loader).filter((ending) => ending && basename(file).endsWith(ending));
  return loader[endings.toSorted((a, b) => b.length - a.length)[0] ?? '.'];
}

/** With the one that esbuild adds by itself. */
export function definesOf(options: BuildOptions): Record<string, string> {
  const { define = {}, platform = 'browser', minify, minifyIdentifiers, minifySyntax, minifyWhitespace } = options;
  if (platform !== 'browser' || 'process' in define || 'process.env' in define) return define;
  const isMinified = minify || (minifyIdentifiers && minifySyntax && minifyWhitespace);
  return { 'process.env.NODE_ENV': isMinified ? '"production"' : '"development"', ...define };
}

export const isLibrary = ({ packages, platform, external = [] }: BuildOptions): boolean =>
  packages === 'external' || platform === 'neutral' || external.some((name) => /^@effcss\/(\*|core)/.test(name));
