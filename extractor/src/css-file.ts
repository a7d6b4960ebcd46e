import type { TBuild } from '@effcss/core/internal/build';

/** Each file states the order of layers, since any of them may be the first to load. */
export const toCssFile = (rules: readonly string[], { layers }: TBuild): string =>
  [...(layers ? [`@layer ${layers.join()};`] : []), ...rules].join('\n');
