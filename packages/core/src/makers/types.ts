import type { TUnchecked } from '../compiler/types.ts';
import type { THasContract, TStyles } from '../utilities/general-types.ts';
import type { TStyleSheetUtils } from '../utilities/utils.ts';

/**
 * A function that implements the contract `T`. It returns a style object or CSS text.
 * With a contract, keyword values are checked. With none they only get completions.
 */
export interface TStyleSheetMaker<T = unknown> extends THasContract<T> {
  (utils: TStyleSheetUtils<T>): TStyles | TUnchecked<T>;
}

/** The contract of a maker. */
export type TContractOf<M> = M extends THasContract<infer T> ? T : unknown;

export interface TSheetOptions {
  /** Shows in the key, and keeps this sheet apart from others of equal content. */
  name?: string;
  /** The cascade layer that holds the sheet. */
  layer?: string;
  /**
   * Holds each rule back until the paths that it needs have been resolved. For atomic and other large contracts.
   * @default false
   */
  lazy?: boolean;
}

/** What one run of a maker produced. Plain data, the same for every provider. */
export interface TSheet {
  /** The key without the prefix. */
  id: string;
  /** The top-level rules, with markers between them and where names go. */
  css: string;
  layer?: string;
  lazy?: boolean;
  /** Only on an extracted sheet, whose `css` is empty: the tokens that its rules select. */
  tokens?: readonly string[];
  /** The settings that an extracted sheet's names were written with. A sheet with none takes its host's. */
  pre?: string;
  min?: boolean;
  /** The extracted sheets that it refers to, whose settings may not be its own. */
  refs?: TSheet[];
}
