import { KEY_MARK } from '../compiler/markers.ts';
import { fail } from '../diagnostics/fail.ts';

/** What the utilities may ask of the maker that is running. All makers share one set of utilities. */
export interface TRun {
  /** How many scoped names the maker has taken. */
  names: number;
  /** The marked selector for a token of another maker's sheet. */
  refer(maker: unknown, token: string): string;
}

let current: TRun | undefined;

export function during<T>(run: TRun, action: () => T): T {
  const outer = current;
  current = run;
  try {
    return action();
  } finally {
    current = outer;
  }
}

export const currentRun = (): TRun =>
  current ?? fail('A utility was called after its maker returned. Call it while the maker runs.');

/** A name that no other in this sheet or any other has. */
export const scopedName = (): string => `${KEY_MARK}_${++currentRun().names}`;
