// Chooses how a file is extracted.
import { errorAt, Failure, placeAt, sentenceOf } from './problems.ts';
import { commonJsCallIn } from './read/calls.ts';
import type { TReadModule } from './read/files.ts';
import type { TModule } from './read/types.ts';
import type { TContext } from './write/context.ts';
import { findInCalls } from './write/calls.ts';
import { nothingFound, type TFindings } from './write/findings.ts';
import { runError } from './write/sheet-errors.ts';
import { findInSheetFile } from './write/sheet-file.ts';

/** Such a file has no makers, so it need not run in full. */
function exportsOnlyCalls({ exports, stars, units }: TModule): boolean {
  const isCall = (name: unknown): boolean =>
    units.some(({ declares, isImmutable, hasCalls }) => declares[0] === name && isImmutable && hasCalls);
  return exports.size > 0 && !stars.length && [...exports.values()].every(({ target }) => isCall(target));
}

export async function find(file: string, source: string, read: TReadModule, context: TContext): Promise<TFindings> {
  const isSheetFile = context.isSheetFile(file);
  const leave = (place: Failure['place'], reason: string): TFindings => ({
    ...nothingFound(),
    leftovers: place ? [{ place, message: `The styles of this file stay at run time. ${reason}` }] : [],
  });

  let module: TModule | undefined;
  try {
    module = read(file, source);
  } catch (error) {
    if (!(error instanceof Failure)) throw error;
    if (isSheetFile)
      throw errorAt(error.place!, `${sentenceOf(error)} The file could not be extracted. Correct its syntax.`);
    // The bundler reports bad syntax, or knows one that we do not.
    return leave(
      source.includes('@effcss/core') ? error.place : undefined,
      `It could not be read: ${sentenceOf(error)}`,
    );
  }
  if (!module) {
    const start = commonJsCallIn(source);
    return leave(start < 0 ? undefined : placeAt({ file, source }, start), 'It is CommonJS. Make it an ES module.');
  }
  const { graph } = context;
  // Such a module is edited in place, so it must be read as it was written.
  if (!isSheetFile || exportsOnlyCalls(module)) return findInCalls(graph.open(module), context);
  const lowered = await graph.lower(module).catch((error: unknown) => {
    throw runError(module, error);
  });
  return findInSheetFile(graph.open(lowered), context);
}
