import type { TBuild } from '@effcss/core/internal/build';

/** Ends the id of each CSS module. The rest is the path of its source, so `url()` is resolved from there. */
export const CSS_SUFFIX = '.effcss.css';

/** Each file states the order of layers, since any of them may be the first to load. */
export const toCssFile = (rules: readonly string[], { layers }: TBuild): string =>
  [...(layers ? [`@layer ${layers.join()};`] : []), ...rules].join('\n');
