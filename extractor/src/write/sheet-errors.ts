// Says where a file of makers failed, and what to do about it.
import { errorAt, Failure, placeAt, sentenceOf, type TPlace } from '../problems.ts';
import type { TModule } from '../read/types.ts';

const BROWSER_GLOBAL =
  /^(window|document|self|location|history|screen|localStorage|sessionStorage|matchMedia|getComputedStyle|devicePixelRatio|inner(Width|Height)|CSS\w*|HTML\w+) is not defined/;

/** One that the file does not name came through `export *`. */
const placeOfExport = (module: TModule, name: string): TPlace =>
  placeAt(module, (module.exports.get(name) ?? module.stars[0])?.start ?? 0);

const rootCauseOf = (error: unknown): unknown =>
  error instanceof Error && error.cause && (error instanceof Failure || error.message.startsWith('[effcss]'))
    ? rootCauseOf(error.cause)
    : error;

export const exportError = (module: TModule, name: string, problem: string): Error =>
  errorAt(
    placeOfExport(module, name),
    `The export "${name}" ${problem}, so it cannot be kept. Move it to a file that is not extracted, and import it from there.`,
  );

function fixFor(reason: string, name: string | undefined): string {
  if (BROWSER_GLOBAL.test(reason)) {
    return 'It runs at build time, with no browser. Use a media query or tune(), or move the maker to a file that is not extracted.';
  }
  if (/^(Cannot find (module|package)|Only the bundler)/.test(reason)) {
    return 'Check the import. Aliases work here, but modules that other plugins make do not.';
  }
  return name
    ? `Each function that it exports runs as a maker. Correct "${name}", or move it to a file that is not extracted.`
    : 'It runs at build time. Correct this code, or move it to a file that no extracted one imports.';
}

/** For what was thrown while `module` ran, or the maker that it exports as `name`. */
export function runError(module: TModule, error: unknown, name?: string): Error {
  const cause = rootCauseOf(error);
  const reason = sentenceOf(cause);
  if (name && /^The maker returned (?!a promise)/.test(reason)) {
    return exportError(module, name, 'is a function that returns no styles, such as a factory or a helper');
  }
  const place = (error instanceof Failure && error.place) || placeOfExport(module, name ?? '');
  const subject = place.file === module.file ? 'The file' : module.file;
  return errorAt(place, `${reason} ${subject} could not be extracted. ${fixFor(reason, name)}`, cause);
}
