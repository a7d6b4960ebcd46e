// MUI's own CSS, which Emotion collects. Ours needs nothing more than on any other page.
import createCache, { type EmotionCache } from '@emotion/cache';
import { CacheProvider } from '@emotion/react';
import type { PreRenderHTMLArgs } from 'gatsby';
import type { ReactNode } from 'react';

const caches = new Map<string, EmotionCache>();

export function wrapRootElement({ element, pathname }: { element: ReactNode; pathname?: string }): ReactNode {
  // Slices and a page's `Head` come with no path.
  if (pathname === undefined) return element;
  // With `compat`, Emotion keeps its rules instead of writing tags among the content.
  const cache = Object.assign(createCache({ key: 'css' }), { compat: true as const });
  caches.set(pathname, cache);
  return <CacheProvider value={cache}>{element}</CacheProvider>;
}

/** Puts the tag last in the head, where Emotion would move it in the browser. */
export function onPreRenderHTML({ pathname, getHeadComponents, replaceHeadComponents }: PreRenderHTMLArgs): void {
  const inserted = caches.get(pathname)?.inserted ?? {};
  caches.delete(pathname);
  const names = Object.keys(inserted).join(' ');
  const rules = { __html: Object.values(inserted).join('') };
  const tag = <style key="mui" data-emotion={`css ${names}`} dangerouslySetInnerHTML={rules} />;
  if (names) replaceHeadComponents([...getHeadComponents(), tag]);
}
