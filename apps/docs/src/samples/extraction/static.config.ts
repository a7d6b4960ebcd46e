import { effcss } from '@effcss/vite';

export const plugin =
  // #region options
  effcss({
    runtime: false,
    min: true,
    theme: { radius: 4 },
    themes: { sea: { hue: { pri: 230 } } },
  });
// #endregion
