// What a bundler's binding and the extractor know of each other. Paths may have either separator.

/** The file that `request` leads to from `importer`, by the app's own rules. It may have a query. */
export type TResolve = (request: string, importer: string) => Promise<string | undefined>;

/** Files that were looked for by a pattern. */
export interface TListing {
  matches(file: string): boolean;
  /** False once the pattern would find other files. */
  isFresh(): boolean;
}

export interface TLowered {
  code: string;
  listings: TListing[];
}

export interface TInlined {
  text: string;
  /** The files that it was made from. */
  sources: string[];
}

export interface TBundler {
  root: string;
  /** Expressions that the bundler replaces, each with its code: `{ 'process.env.NODE_ENV': '"production"' }`. */
  define?: Record<string, string>;
  /** Others will build on the output, so its recipes keep the options that `extend` reads. */
  isLibrary?: boolean;
  /** True for a file whose import gives its URL as text. */
  isAsset?(file: string): boolean;
  /** The URL of a file that the site serves as it is, if `request` names one. */
  publicUrl?(request: string): string | undefined;
  /** Lowers syntax that only this bundler knows, in a module that is about to run. Nothing if it has none. */
  lower?(file: string, source: string, resolve: TResolve): Promise<TLowered | undefined>;
  /** The text that a request such as `./a.svg?inline` gives, if it is of that kind. */
  inline?(id: string): Promise<TInlined | undefined>;
  /** What `importer` must import to get the CSS of `file`. The binding answers it with that file's `css`. */
  cssRequest(file: string, importer: string): string;
  /** What `importer` must import to get the theme's CSS. */
  themeRequest(importer: string): string;
}

export interface TSourceMap {
  version: number;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface TExtraction {
  /** The module to use in place of the file's, in the same language. Nothing when it stays as it is. */
  module?: { code: string; map: TSourceMap };
  /** Its `url()`s count from the file's folder, or start with `/`. */
  css: string;
  /** The files whose CSS the module imports. */
  owners: string[];
  /** One for each call that stays at run time, with its place and the reason. */
  warnings: string[];
}

export interface TExtractor {
  /** A quick look, which rules out most files. */
  mayExtract(file: string, code: string): boolean;
  /**
   * Results are kept for as long as the files that they read have the same text. An error names the user's file and
   * line, and has Rollup's `id`, `loc` and `frame`.
   * @param code the file's text, if that is not what is on disk
   */
  extract(file: string, resolve: TResolve, code?: string): Promise<TExtraction>;
  /** The files to watch: those that `file` read when it last ran, whether or not it failed. */
  sourcesOf(file: string): string[];
  /** The extracted files that a change of `source` may affect. */
  dependentsOf(source: string): string[];
}
