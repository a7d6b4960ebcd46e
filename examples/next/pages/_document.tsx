import { withEffCSS } from '@effcss/react/next';
import { brandColor, toHue } from 'example-styles/badge';
import Document from 'next/document';

// #region styles
export default withEffCSS(Document, ({ req, query }) => ({
  persist: true,
  nonce: req?.headers['x-nonce'] as string | undefined,
  attrs: { color: brandColor(toHue(query.hue)) },
}));
// #endregion
