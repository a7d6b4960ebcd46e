import type { TDesign } from './design.ts';

/** Texts by their paths in the app's folder. */
export type TFiles = Record<string, string>;

/** What one library's version of the app has of its own. */
export interface TApp {
  /** For `vite.config.js`: statements, and the plugin that goes before React's. */
  config?: { imports: string; plugin: string };
  /** Its tokens and settings. */
  files: TFiles;
  /** The stylesheet that the entry imports. */
  stylesheet?: string;
  /** A script, with its arguments, that users run once after installing. It is not timed. */
  prepare?: string[];
  /** `src/Card<n>.tsx`, and the file of its styles if that is another. */
  card(n: number, design: TDesign): TFiles;
}
