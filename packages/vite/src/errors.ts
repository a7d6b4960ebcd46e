// Says where a file failed, and what to do about it.
import { readFileSync } from 'node:fs';
import { parseSync } from 'oxc-parser';
import { normalizePath } from 'vite';
import type { ModuleRunner } from 'vite/module-runner';
import { modulesOf } from './evaluator.ts';

interface TPlace {
  file: string;
  line: number;
  column: number;
}

const BROWSER_GLOBAL =
  /^(window|document|self|location|history|screen|localStorage|sessionStorage|matchMedia|getComputedStyle|devicePixelRatio|inner(Width|Height)|CSS\w*|HTML\w+) is not defined/;
const MISSING_IMPORT = /^(Cannot find (module|package)|Failed to (load url|resolve))/;

function errorAt(place: TPlace, message: string, cause?: unknown): Error {
  const { file, line, column } = place;
  const frame = `${line} | ${readFileSync(file, 'utf8').split('\n')[line - 1] ?? ''}`;
  // Vite shows `loc` and `frame` in its overlay; the message must do alone in any other log.
  const error = new Error(`[effcss] ${file}:${line}:${column}: ${message}`, { cause });
  return Object.assign(error, { id: file, loc: { ...place, column: column - 1 }, frame });
}

function placeIn(file: string, find: (module: ReturnType<typeof parseSync>['module']) => number | undefined): TPlace {
  const source = readFileSync(file, 'utf8');
  const lines = source.slice(0, find(parseSync(file, source).module) ?? 0).split('\n');
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
}

const placeOfExport = (file: string, name: string): TPlace =>
  placeIn(file, ({ staticExports }) => {
    const entries = staticExports.flatMap((statement) => statement.entries);
    const named = entries.find(
      ({ exportName }) => exportName.kind !== 'None' && (exportName.name ?? 'default') === name,
    );
    // Otherwise it came through `export *`.
    return (named ?? entries.find(({ exportName }) => exportName.kind === 'None'))?.start;
  });

const placeOfImport = (file: string, message: string): TPlace =>
  placeIn(file, ({ staticImports }) => {
    const nameOf = (request: string): string => request.replace(/^(\.*\/)+/, '');
    return staticImports.find(({ moduleRequest }) => message.includes(nameOf(moduleRequest.value)))?.start;
  });

/** The innermost frame that is in one of the app's own files. */
function placeInStack(runner: ModuleRunner, error: unknown): TPlace | undefined {
  const files = modulesOf(runner).map(({ file }) => file);
  for (const frame of String((error as Error | undefined)?.stack).split('\n')) {
    const [, path = '', line, column] = /^\s+at (.*):(\d+):(\d+)\)?$/.exec(frame) ?? [];
    const file = files.find(
      (each) => normalizePath(path.replace(/^.*? \(/, '')) === each || normalizePath(path).endsWith(each),
    );
    if (file) return { file, line: Number(line), column: Number(column) };
  }
  return undefined;
}

const rootCauseOf = (error: unknown): unknown =>
  error instanceof Error && error.message.startsWith('[effcss]') && error.cause ? rootCauseOf(error.cause) : error;

const messageOf = (error: unknown): string =>
  String((error as Error | undefined)?.message ?? error)
    .replace(/^\[effcss] /, '')
    .replace(/\.?\s*$/, '.');

export const exportError = (file: string, name: string, problem: string): Error =>
  errorAt(
    placeOfExport(file, name),
    `The export "${name}" ${problem}, so it cannot be kept. Move it to a file that is not extracted, and import it from there.`,
  );

/** For what was thrown while `file` ran, or the maker that it exports as `name`. */
export function runError(runner: ModuleRunner, file: string, error: unknown, name?: string): Error {
  const cause = rootCauseOf(error);
  const reason = messageOf(cause);
  if (name && /^The maker returned (?!a promise)/.test(reason)) {
    return exportError(file, name, 'is a function that returns no styles, such as a factory or a helper');
  }
  const place = placeInStack(runner, cause) ?? (name ? placeOfExport(file, name) : placeOfImport(file, reason));
  const fix = BROWSER_GLOBAL.test(reason)
    ? 'It runs at build time, with no browser. Use a media query or tune(), or move the maker to a file that is not extracted.'
    : MISSING_IMPORT.test(reason)
      ? 'Check the import. Aliases work here, but modules that other Vite plugins make do not.'
      : name
        ? `Each function that it exports runs as a maker. Correct "${name}", or move it to a file that is not extracted.`
        : 'It runs at build time. Correct this code, or move it to a file that no extracted one imports.';
  return errorAt(place, `${reason} ${place.file === file ? 'The file' : file} could not be extracted. ${fix}`, cause);
}
