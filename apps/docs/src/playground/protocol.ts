// What the page and the sandboxed frame say to each other.

export interface TSettings {
  min: boolean;
  mode: 'a' | 'c';
  theme: string;
  scheme: 'light' | 'dark';
}

export interface TJob {
  /** The visitor's source, as CommonJS. */
  code: string;
  settings: TSettings;
}

export interface TResult {
  /** The provider's tags. */
  head: string;
  body: string;
  css: string;
  /** Each call of a resolver, with what it gave. */
  names: [call: string, given: string][];
  warnings: string[];
}

export type TOutcome = TResult | { error: string };
