// The one loader of webpack, Rspack and Turbopack. It gives a file's module or its CSS, or a module for the stand-in.
import { readFile } from 'node:fs/promises';
import { dirname, normalize } from 'node:path';
import { fail } from '@effcss/core/internal/build';
import remapping, { type SourceMapInput } from '@jridgewell/remapping';
import { coreModule, cssEntryMessage, hasBadSyntax, themeCss, type TExtraction } from 'effcss-extractor';
import { prepareForPipeline } from './css-pipeline.ts';
import { dependOnDefines } from './defines.ts';
import { keepOutput, lastOutput } from './last-good.ts';
import { extractorOf, requestIn, type TLoaderContext } from './loader-context.ts';
import { CSS_QUERY, MODULE_QUERY, STAND_IN, toSingleModule, unescapePath, WRAPPER_QUERY } from './requests.ts';
import { turnOf } from './ts-loader.ts';

/** A file may be built several times: for each of Next's layers, or each block of a `.vue` file. */
const warned = new WeakMap<object, Set<string>>();

function warn(context: TLoaderContext, warnings: string[]): void {
  // `next build` runs its compilers one after another, and prints what they all said.
  const isNextBuild = context.getOptions().bundler === 'next-webpack' && context.mode === 'production';
  const build = isNextBuild ? process : (context._compilation ?? context);
  const seen = warned.get(build) ?? new Set();
  warned.set(build, seen);
  for (const warning of warnings.filter((each) => !seen.has(each))) {
    seen.add(warning);
    context.emitWarning(withoutStack(Object.assign(new Error(warning), { name: 'Warning' })));
  }
}

/** The message has the user's file and line, and the stack only ours. */
const withoutStack = (error: Error): Error => Object.assign(error, { stack: '', hideStack: true });

async function extract(context: TLoaderContext, code: string): Promise<TExtraction> {
  const extractor = extractorOf(context);
  const resolve = context.getResolve({ dependencyType: 'esm', fullySpecified: false });
  const resolveFile = async (request: string, importer: string): Promise<string | undefined> => {
    const found = await resolve(dirname(normalize(importer)), request).catch(() => undefined);
    return found ? unescapePath(found) : undefined;
  };
  dependOnDefines(context);
  try {
    const extraction = await extractor.extract(context.resourcePath, resolveFile, code);
    const [warning] = extraction.warnings;
    // Bad syntax leaves calls to the runtime, which would change the chunks just as a failure does.
    if (warning && lastOutput(context) !== undefined && extractor.sourcesOf(context.resourcePath).some(hasBadSyntax)) {
      throw new Error(warning);
    }
    return extraction;
  } finally {
    for (const source of extractor.sourcesOf(context.resourcePath)) context.addDependency(normalize(source));
  }
}

function standInModule(context: TLoaderContext): string {
  const { bundler, settings, isLibrary, isForBrowser } = context.getOptions();
  const name = context.resourceQuery.slice(MODULE_QUERY.length);
  if (name === 'core/css' && !settings.runtime) fail(cssEntryMessage());
  const request = requestIn(context.getOptions(), STAND_IN);
  return coreModule(name, {
    ...settings,
    isLibrary,
    isForBrowser,
    setupRequest: request.module('setup'),
    themeCssRequest: request.css(STAND_IN),
    fileRequest: (file) => request.file(bundler === 'turbopack' ? toSingleModule(file) : file),
  });
}

/** The CSS, and the places in messages, still come from the source. */
async function compiledModule(context: TLoaderContext, code: string): Promise<TExtraction['module']> {
  const file = context.resourcePath;
  const source = await extract(context, await readFile(file, 'utf8'));
  warn(context, source.warnings);
  const compiled = source.module && (await extract(context, code));
  if (!compiled || (compiled.module && compiled.css === source.css)) return compiled?.module;
  return fail(
    `${file}: ts-loader's output cannot be extracted. Have it write ES modules, or put the file in "exclude".`,
  );
}

async function answer(context: TLoaderContext, code: string): Promise<{ code: string; map?: object } | undefined> {
  const { resourcePath: file, resourceQuery: query } = context;
  const options = context.getOptions();
  if (query.startsWith(MODULE_QUERY)) return { code: standInModule(context) };
  if (query === WRAPPER_QUERY) {
    return { code: `@import ${JSON.stringify(requestIn(options, file).file(file) + CSS_QUERY)};` };
  }
  if (query === CSS_QUERY) {
    const css = file === STAND_IN ? themeCss(options.settings.build) : (await extract(context, code)).css;
    return { code: options.bundler === 'webpack' ? prepareForPipeline(context, css) : css };
  }
  // A rule may ask for a module's text or URL, as with `?raw`.
  if (context._module?.type?.startsWith('asset') || !extractorOf(context).mayExtract(file, code)) return undefined;
  const turn = turnOf(context);
  if (turn === 'none') return undefined;
  if (turn === 'compiled') return compiledModule(context, code);
  const { module, warnings } = await extract(context, code);
  warn(context, warnings);
  return module;
}

/** Leads through the map of an earlier loader, if there was one. */
function mapOf(file: string, own: object, earlier: string | object | undefined): object {
  const map = { file, ...own };
  return earlier ? { ...remapping([map, earlier] as SourceMapInput[], () => null) } : map;
}

async function run(context: TLoaderContext, code: string, earlierMap?: string): Promise<[text: string, map?: unknown]> {
  try {
    const result = await answer(context, code);
    keepOutput(context, result?.code ?? code);
    if (!result) return [code, earlierMap];
    return [
      result.code,
      result.map && context.sourceMap ? mapOf(context.resourcePath, result.map, earlierMap) : undefined,
    ];
  } catch (error) {
    if (!(error instanceof Error)) throw error;
    if (error.message.startsWith('[effcss]')) withoutStack(error);
    const last = lastOutput(context);
    if (last === undefined) throw error;
    context.emitError(error);
    return [last];
  }
}

export default function loader(this: TLoaderContext, code: string, earlierMap?: string): void {
  const done = this.async();
  run(this, code, earlierMap).then(([text, map]) => done(null, text, map as string | undefined), done);
}
