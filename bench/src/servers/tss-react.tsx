import createCache from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import createEmotionServer from '@emotion/server/create-instance';
import { renderToString } from 'react-dom/server';
import type { TServe } from './server.ts';

const serve: TServe = (app) => {
  const cache = createCache({ key: 'css' });
  const { extractCriticalToChunks, constructStyleTagsFromChunks } = createEmotionServer(cache);
  const body = renderToString(<CacheProvider value={cache}>{app}</CacheProvider>);
  return { head: constructStyleTagsFromChunks(extractCriticalToChunks(body)), body };
};
export default serve;
