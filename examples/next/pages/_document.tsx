import { withEffCSS } from '@effcss/react/next';
import { brandColor, toHue } from 'example-styles/badge';
import Document from 'next/document';

// #region styles
export default withEffCSS(Document, ({ query }) => ({
  persist: true,
  attrs: { color: brandColor(toHue(query.hue)) },
}));
// #endregion
