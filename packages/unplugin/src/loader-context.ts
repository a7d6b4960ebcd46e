// What the loader is told, and the extractor and the requests that follow from that.
import { createExtractor, type TExtractor, type TSettings } from 'effcss-extractor';
import type { LoaderContext } from 'webpack';
import { CSS_QUERY, escapePath, MODULE_QUERY, requestFor, STAND_IN, WRAPPER_QUERY } from './requests.ts';

/** Plain data, since Turbopack sends it to other processes. */
export interface TLoaderOptions {
  /** Rspack counts as `webpack`. */
  bundler: 'webpack' | 'next-webpack' | 'turbopack';
  settings: TSettings;
  define: Record<string, string>;
  isLibrary: boolean;
  isForBrowser: boolean;
  /** Next's output folder, under Turbopack. */
  distDir?: string;
}

export type TLoaderContext = LoaderContext<TLoaderOptions>;

interface TRequests {
  file: (file: string) => string;
  css: (file: string) => string;
  module: (name: string) => string;
}

/** What `importer` must import to get each thing. */
export function requestIn({ bundler }: TLoaderOptions, importer: string): TRequests {
  const isTurbopack = bundler === 'turbopack';
  const toFile = (file: string): string =>
    isTurbopack ? requestFor(file, importer) : escapePath(requestFor(file, importer));
  return {
    file: toFile,
    // The Pages Router takes global CSS only from `_app`, or from a CSS module.
    css: (file) => toFile(file) + (isTurbopack ? WRAPPER_QUERY : CSS_QUERY),
    module: (name) => toFile(STAND_IN) + MODULE_QUERY + name,
  };
}

const ASSET = /\.(apng|avif|bmp|cur|gif|ico|jpe?g|png|svg|webp|eot|otf|ttf|woff2?)(\?|$)/i;

export function bindExtractor(options: TLoaderOptions, root: string): TExtractor {
  return createExtractor(options.settings, {
    root,
    define: options.define,
    isLibrary: options.isLibrary,
    // In Next an imported image is an object, and not its URL.
    isAsset: (file) => options.bundler === 'webpack' && ASSET.test(file),
    cssRequest: (file, importer) => requestIn(options, importer).css(file),
    themeRequest: (importer) => requestIn(options, importer).module('theme'),
  });
}

const withMode = (options: TLoaderOptions, mode: string): TLoaderOptions => ({
  ...options,
  define: { ...options.define, 'process.env.NODE_ENV': JSON.stringify(mode) },
});

/** Each compiler has its own, since it resolves imports by its own rules. */
const extractors = new WeakMap<object, Map<string, TExtractor>>();

export function extractorOf(context: TLoaderContext): TExtractor {
  const given = context.getOptions();
  const isTurbopack = given.bundler === 'turbopack';
  const options = isTurbopack ? withMode(given, context.mode) : given;
  const compiler = isTurbopack ? process : (context._compiler?.root ?? process);
  const byOptions = extractors.get(compiler) ?? new Map<string, TExtractor>();
  extractors.set(compiler, byOptions);
  const key = JSON.stringify([context.rootContext, options]);
  if (!byOptions.has(key)) byOptions.set(key, bindExtractor(options, context.rootContext));
  return byOptions.get(key)!;
}
