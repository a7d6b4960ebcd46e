import type { TThemeValues } from '../theme/types.ts';

/** The settings that an app's CSS was extracted with. Its hosts take them as their defaults. Plain data. */
export interface TBuild {
  pre: string;
  min?: boolean;
  layers?: readonly string[];
  /** Each named theme, and under `''` what was changed in the default one. */
  themes?: [name: string, values: TThemeValues][];
  /** True once the page has the themes' CSS file, so that no host need write those rules. */
  hasThemeFile?: boolean;
}

/** What a build plugin has told every copy of the library in this app, if it has one. */
export const appBuild = (): TBuild | undefined =>
  (globalThis as Record<symbol, TBuild | undefined>)[Symbol.for('effcss.build.v1')];
