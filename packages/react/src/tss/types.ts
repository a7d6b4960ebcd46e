import type { IStyleProvider } from '@effcss/core';
import type {
  ClassNamesArg,
  CSSObject as TStyleObject,
  SerializedStyles,
  TCssFunctions,
} from '@effcss/core/internal/emotion';

export interface CSSObject extends TStyleObject {
  /**
   * Shows in the class.
   * @default the hook's name and the rule's
   */
  label?: string;
}

export type Css = TCssFunctions['css'];
export type Cx = TCssFunctions['cx'];
export type CxArg = ClassNamesArg;

/** What we use of a cache made by Emotion itself. */
export interface TEmotionCache {
  key: string;
  compat?: boolean;
  registered: Record<string, string | undefined>;
  inserted: Record<string, unknown>;
  sheet: { container?: unknown; nonce?: string };
  insert(selector: string, style: SerializedStyles, sheet: never, shouldCache: boolean): unknown;
}

/** Where styles go: a provider, the result of our `createCache()`, or a cache of Emotion's own. */
export type TCache = IStyleProvider | TEmotionCache;

export interface TFactoryOptions<Theme> {
  /** The hook that gives the theme. */
  useTheme: () => Theme;
  /** @default the nearest `<TssCacheProvider>`'s, or else the tree's provider */
  cache?: TCache;
}

export interface TNameOptions {
  /** Shows in classes, and finds `styleOverrides` in the theme. `{ Card }` is short for `'Card'`. */
  name?: string | Record<string, unknown>;
  /** Goes into the classes that nested rules refer to. Needed only to part two hooks of equal names and rule names. */
  uniqId?: string;
}

/** A component's props, for its `classes` and for the functions in the theme's `styleOverrides`. */
export interface TOverrideParams {
  props: Record<string, unknown>;
  ownerState?: Record<string, unknown>;
}

export type TClasses = Record<string, string>;
