// Says where something went wrong, in the user's own files.
export interface TPlace {
  file: string;
  /** The text that `line` and `column` count in, both from 1. */
  source: string;
  line: number;
  column: number;
}

export function placeAt({ file, source }: Pick<TPlace, 'file' | 'source'>, offset: number): TPlace {
  const lines = source.slice(0, offset).split('\n');
  return { file, source, line: lines.length, column: lines.at(-1)!.length + 1 };
}

export const showPlace = ({ file, line, column }: TPlace): string => `${file}:${line}:${column}`;

/** Code failed at build time, or may give another result at run time. */
export class Failure extends Error {
  place: TPlace | undefined;

  constructor(message: string, place?: TPlace, cause?: unknown) {
    super(message, { cause });
    this.place = place;
  }
}

/** True for an error of the core, which the same styles would also throw at run time. */
export const isMistake = (error: unknown): boolean =>
  error instanceof Failure ? isMistake(error.cause) : error instanceof Error && error.message.startsWith('[effcss]');

export const sentenceOf = (error: unknown): string =>
  String((error as Error | undefined)?.message ?? error)
    .replace(/^\[effcss] /, '')
    .replace(/\.?\s*$/, '.');

/** Bundlers show `loc` and `frame` in their overlays; the message must do alone in any other log. */
export function errorAt(place: TPlace, message: string, cause?: unknown): Error {
  const { file, source, line, column } = place;
  return Object.assign(new Error(`[effcss] ${showPlace(place)}: ${message}`, { cause }), {
    id: file,
    loc: { file, line, column: column - 1 },
    frame: `${line} | ${source.split(/\r?\n/)[line - 1] ?? ''}`,
  });
}

/** What went wrong with the import at `start`, unless it has a place of its own. */
export function toFailure(error: unknown, module: Pick<TPlace, 'file' | 'source'>, start: number): Failure {
  if (error instanceof Failure && error.place) return error;
  return new Failure((error as Error).message, placeAt(module, start), error);
}
