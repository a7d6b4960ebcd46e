import type { TEntry } from '../registry/entry.ts';
import type { TTheming } from '../theme/theming.ts';
import type { THost } from './host.ts';

/** How the rest of the core reaches tokens, variables, animations and fonts, without shipping their code. */
export interface TSharedValues {
  /** Grows whenever a value is read. */
  clock: number;
  /** The names of the themes that tokens declare. */
  readonly themes: Set<string>;
  /** Gives a host the values that an entry mentions. */
  bring(host: THost, entry: TEntry): void;
  /** Gives a response the values that no entry of its own mentions. */
  complete(host: THost): void;
  /** Makes a host's tokens follow its prefix and its choice of theme. True if that gave it more themes. */
  follow(theming: TTheming, isNewCss?: boolean): boolean;
  /** Runs a compiler, whose reads tell nothing about inline styles. */
  unread<T>(work: () => T): T;
}

export const SHARED_VALUES = /* @__PURE__ */ Symbol.for('effcss.values.v1');

/** Nothing until some copy of the library has defined a value. */
export const sharedValues = (): TSharedValues | undefined =>
  (globalThis as { [SHARED_VALUES]?: TSharedValues })[SHARED_VALUES];

export function unread<T>(work: () => T): T {
  const values = sharedValues();
  return values ? values.unread(work) : work();
}
