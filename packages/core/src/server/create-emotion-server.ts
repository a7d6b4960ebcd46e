import { escapeStyleText } from '../compiler/escape.ts';
import { EMOTION_ATTRIBUTE, ourTagPattern } from '../css/emotion-tags.ts';
import type { EmotionCache } from '../css/types.ts';
import { fail } from '../diagnostics/fail.ts';
import { hostOf } from '../host/host.ts';
import { allTags } from '../provider/tags.ts';
import { LAYERS_ID } from '../registry/format.ts';
import { toHtml, toStyleTags } from '../registry/serialize.ts';
import { isAnimation, joinPieces, pickUsed, piecesOf, wordsIn, type TPiece } from './critical.ts';

export interface EmotionCritical {
  html: string;
  /** For the tag's attribute: `data-emotion="${key} ${ids.join(' ')}"`. */
  ids: string[];
  /** Safe to write inside a `<style>`. */
  css: string;
}

export interface EmotionCriticalToChunks {
  html: string;
  /** One for each global style and animation, then one for all classes. */
  styles: { key: string; ids: string[]; css: string }[];
}

export interface EmotionServer {
  /** The rules that `html` uses and all global ones, for one tag. */
  extractCritical: (html: string) => EmotionCritical;
  /** The same rules, with a tag for each global style. */
  extractCriticalToChunks: (html: string) => EmotionCriticalToChunks;
  /** The tags for `<head>`, with the cache's nonce. */
  constructStyleTagsFromChunks: (chunks: EmotionCriticalToChunks) => string;
}

/** What we read of a cache that Emotion itself made, such as MUI's. */
interface TForeignCache extends EmotionCache {
  compat?: boolean;
  inserted: Record<string, unknown>;
  registered: Record<string, unknown>;
}

interface TSource {
  nonce?: string;
  piecesFor(html: string): TPiece[];
  isGlobal(piece: TPiece): boolean;
  join(pieces: readonly TPiece[]): { ids: string[]; css: string };
}

function ownSource(cache: EmotionCache): TSource {
  const { key } = cache;
  const host = hostOf(cache);
  const ourTag = ourTagPattern(key);
  const isGlobalStyle = ({ label }: TPiece): boolean => label.startsWith('global-');
  return {
    nonce: host.options.nonce,
    piecesFor(html) {
      // The cache of an instance is no provider, and gets no styles of modules.
      const used = pickUsed(piecesOf('use' in cache ? allTags(host) : toStyleTags(host.registry.order, key)), html);
      // A cache that serves many pages has one global style once for each place where it was rendered.
      const lastOf = new Map(used.filter(isGlobalStyle).map((piece) => [piece.text, piece]));
      return (
        used
          .filter((piece) => !isGlobalStyle(piece) || lastOf.get(piece.text) === piece)
          // An empty note tells the browser that a class with another key, such as MUI's, is ours too.
          .map(({ label, text }) => ({ label: ourTag.test(`${key} ${label}`) ? label : `${label}:`, text }))
      );
    },
    isGlobal: (piece) => isGlobalStyle(piece) || isAnimation(piece) || piece.label.startsWith(`${LAYERS_ID}:`),
    join: joinPieces,
  };
}

function foreignSource(cache: TForeignCache): TSource {
  // Tells Emotion to keep its rules in the cache, and write no tags among the content.
  cache.compat = true;
  const isGlobal = ({ label }: TPiece): boolean => cache.registered[`${cache.key}-${label}`] === undefined;
  return {
    nonce: cache.nonce,
    piecesFor(html) {
      const inHtml = wordsIn(html);
      return Object.entries(cache.inserted)
        .flatMap(([label, text]) => (typeof text === 'string' ? { label, text: escapeStyleText(text) } : []))
        .filter((piece) => isGlobal(piece) || inHtml.has(`${cache.key}-${piece.label}`));
    },
    isGlobal,
    join: (pieces) => ({ ids: pieces.map(({ label }) => label), css: pieces.map(({ text }) => text).join('') }),
  };
}

/**
 * Emotion's server functions, for a cache of ours or of Emotion's own. Reading changes nothing.
 * @example const { extractCriticalToChunks, constructStyleTagsFromChunks } = createEmotionServer(cache);
 */
export function createEmotionServer(cache: EmotionCache): EmotionServer {
  if (typeof cache?.key !== 'string') {
    fail('createEmotionServer() needs a cache. Pass the result of createCache(), or the cache of createEmotion().');
  }
  const source = 'inserted' in cache ? foreignSource(cache as TForeignCache) : ownSource(cache);
  const { nonce } = source;

  return {
    extractCritical: (html) => ({ html, ...source.join(source.piecesFor(html)) }),
    extractCriticalToChunks(html) {
      const pieces = source.piecesFor(html);
      const globals = pieces.filter((piece) => source.isGlobal(piece));
      const classes = pieces.filter((piece) => !source.isGlobal(piece));
      const styles = globals.map((piece) => ({ key: `${cache.key}-global`, ...source.join([piece]) }));
      return { html, styles: [...styles, { key: cache.key, ...source.join(classes) }] };
    },
    constructStyleTagsFromChunks: ({ styles }) =>
      toHtml(
        styles.map(({ key, ids, css }) => ({
          name: 'style',
          attributes: { [EMOTION_ATTRIBUTE]: `${key} ${ids.join(' ')}`, ...(nonce && { nonce }) },
          text: escapeStyleText(css),
        })),
      ),
  };
}
