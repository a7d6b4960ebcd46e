import { createHandle } from '@effcss/svelte/kit';
import { brandColor, toHue } from 'example-styles/badge';

// #region styles
export const handle = createHandle(({ url }) => ({
  persist: true,
  attrs: { color: brandColor(toHue(url.searchParams.get('hue'))) },
}));
// #endregion
