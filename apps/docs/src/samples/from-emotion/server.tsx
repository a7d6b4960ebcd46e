import { createEmotionServer, extractCritical } from '@effcss/core/server';
import { CacheProvider, createCache } from '@effcss/react';
import type { ReactNode } from 'react';
import { renderToString } from 'react-dom/server';

// #region cache
export function render(app: ReactNode): string {
  const cache = createCache({ key: 'css' });
  const html = renderToString(
    <CacheProvider value={cache}>{app}</CacheProvider>,
  );
  return `<head>${cache}</head><body>${html}</body>`;
}
// #endregion

// #region critical
export function renderPlain(body: string): string {
  const { html, tags } = extractCritical(body);
  return `<head>${tags}</head><body>${html}</body>`;
}
// #endregion

// #region chunks
export function renderChunks(app: ReactNode): string {
  const cache = createCache({ key: 'shop' });
  const server = createEmotionServer(cache);
  const html = renderToString(
    <CacheProvider value={cache}>{app}</CacheProvider>,
  );
  const chunks = server.extractCriticalToChunks(html);
  const tags = server.constructStyleTagsFromChunks(chunks);
  return `<head>${tags}</head><body>${html}</body>`;
}
// #endregion
