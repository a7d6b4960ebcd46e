// What one file comes to, before it is known which of its rules other files have.
import type { TExtractedCall } from '@effcss/core/internal/build';
import type { TPlace } from '../problems.ts';
import type { TExtraction } from '../types.ts';

/** The rules of a sheet, a recipe or a shared value. */
export interface TBlock {
  id: string;
  rules: string[];
  /** The module that defined it, if that is known. Relative URLs count from there. */
  definedIn?: string;
  /** What must run wherever it is used. */
  call?: TExtractedCall;
}

/** A call that stays at run time, and why. */
export interface TLeftover {
  place: TPlace;
  message: string;
}

export interface TFindings {
  blocks: TBlock[];
  /** Stylesheets, and modules that may have CSS, which must load first although the new module does not import them. */
  before: string[];
  needsTheme: boolean;
  /** The variables that have no name, by their text, each with where it is defined. */
  unnamed: [text: string, place: TPlace][];
  leftovers: TLeftover[];
  /** The new module, given the requests of its CSS. */
  write?(requests: string[]): TExtraction['module'];
}

export const nothingFound = (): TFindings => ({
  blocks: [],
  before: [],
  needsTheme: false,
  unnamed: [],
  leftovers: [],
});
