// What `@effcss/vite` tells the core. It makes every import of the core call `setBuild` first.
import type { IStyleProvider } from '../provider/types.ts';
import type { TThemeValues } from '../theme/types.ts';

/** The settings that the extracted CSS was written with. Plain data. */
export interface TBuild {
  pre: string;
  min?: boolean;
  layers?: readonly string[];
  /** Each named theme, and under `''` what was changed in the default one. */
  themes?: [name: string, values: TThemeValues][];
  /** True once the page has the themes' CSS file, so that no provider need write those rules. */
  hasThemeFile?: boolean;
}

/** Set in a bundle with extracted CSS, and only there. */
export let build: TBuild | undefined;

/** Teaches a new provider about extracted sheets. Handed in, so that other bundles do not carry it. */
export let adaptToBuild: ((provider: IStyleProvider) => void) | undefined;

export function setBuild(settings: TBuild, adapt?: typeof adaptToBuild): void {
  build = settings;
  adaptToBuild = adapt;
}
