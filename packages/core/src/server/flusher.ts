import { hostOf } from '../host/host.ts';
import { flushTags, pageStateOf } from '../provider/tags.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { ENTRIES_ATTRIBUTE, OWNER_ATTRIBUTE } from '../registry/format.ts';
import { sorterFor } from '../registry/late-parts.ts';
import type { TTag } from '../registry/serialize.ts';
import { appearanceScript } from './appearance-script.ts';
import { moverText } from './mover.ts';

/**
 * Gives the tags that a response does not have yet. The first are led by the appearance script, if `persist` is on.
 * Tags for the body end with a script that moves them to `<head>` and removes itself before the next element is
 * parsed, so selectors and hydration see only the page's own content.
 */
export type TFlusher = (place: 'head' | 'body') => TTag[];

/** For frameworks that choose their nonce after the provider was made. A function is asked at each flush. */
type TNonce = string | ((name: TTag['name']) => string | undefined);

/** The scripts that follow tags for a place. */
type TScriptsFor = (tags: TTag[], place: 'head' | 'body') => TTag[];

function flusherOf(provider: IStyleProvider, nonce: TNonce | undefined, scriptsFor: TScriptsFor): TFlusher {
  const host = hostOf(provider);
  const { pre } = provider;
  let { persist } = host.options;

  const withNonce = (tag: TTag): TTag => {
    const value = (typeof nonce === 'function' ? nonce(tag.name) : nonce) || host.options.nonce;
    return value ? { ...tag, attributes: { ...tag.attributes, nonce: value } } : tag;
  };

  return (place) => {
    const news = flushTags(host);
    if (persist) {
      const text = appearanceScript({ pre, persist, tag: false });
      news.unshift({ name: 'script', attributes: { [OWNER_ATTRIBUTE]: pre }, text });
      persist = false;
    }
    if (!news.length) return news;
    return [...news, ...scriptsFor(news, place)].map(withNonce);
  };
}

function movingFlusher(
  provider: IStyleProvider,
  nonce: TNonce | undefined,
  moverFor: (tags: TTag[]) => string,
): TFlusher {
  return flusherOf(provider, nonce, (tags, place) => {
    const text = moverFor(tags);
    return place === 'body' ? [{ name: 'script', attributes: {}, text }, ...sorterFor(tags, provider.pre)] : [];
  });
}

/** The tags of a page that is not streamed, for its head. */
export const headTags = (provider: IStyleProvider, nonce?: TNonce): TTag[] =>
  flusherOf(provider, nonce, () => [])('head');

/** The flusher of a provider that renders a whole page. */
export function createFlusher(provider: IStyleProvider, nonce?: TNonce): TFlusher {
  const sent = new Set<string>();
  return movingFlusher(provider, nonce, (tags) => {
    const labels = tags.flatMap(({ attributes }) => attributes[ENTRIES_ATTRIBUTE]?.split(' ') ?? []);
    const expectedSize = sent.size + labels.length;
    for (const label of labels) sent.add(label.split(':')[0]!);
    return moverText(sent.size === expectedSize ? 'append' : 'merge');
  });
}

/**
 * The flusher of a provider that may be rendering only a part of a page, and cannot know what the rest has sent.
 * Until that part changes the theme, the page's own theme and state count. Make it before rendering.
 */
export function createPartFlusher(provider: IStyleProvider, nonce?: TNonce): TFlusher {
  const themeState = (): string => JSON.stringify(pageStateOf(hostOf(provider)));
  const initial = themeState();
  let isChanged = false;
  return movingFlusher(provider, nonce, () => {
    isChanged ||= themeState() !== initial;
    return moverText(isChanged ? 'merge' : 'defer');
  });
}
