// Puts a request's rules in its response. One that has no styles gets no tags.
import type { THost } from '../host/host.ts';
import type { IStyleProvider } from '../provider/types.ts';
import type { TTag } from '../registry/serialize.ts';
import { idsIn } from '../values/names.ts';
import { openTable, useValues } from '../values/table.ts';
import { allowInHeaders, allowInMeta } from './allow-tags.ts';
import { createFlusher, createPartFlusher, type TFlusher } from './flusher.ts';
import { metaPolicies } from './head.ts';
import { streamOf } from './inject-styles.ts';
import { createInjector, type TInjector } from './injector.ts';
import { charsetIn, joinBytes } from './page-encoding.ts';
import { nonceUnder, policiesIn } from './policy-nonce.ts';
import { isPage, STALE_HEADERS } from './response-injector.ts';

export interface TResponseStyles {
  host: THost;
  isWhole: boolean;
  bringRecipe(className: string): void;
  /** Nothing for as long as there is nothing to send. */
  providerToSend(): IStyleProvider | undefined;
}

const RECIPE_CLASS = /(?<![-\w])r[a-z\d]{10}[-\w]*/g;
/** A name that a chunk's end cuts is shorter than this. */
const OVERLAP = 500;

/** The shared values that markup needs. Others that it names are in extracted CSS, which has their rules. */
function valuesIn(html: string, since: number): string[] {
  const { reads } = openTable();
  const inStyles = idsIn(html.match(/\sstyle="[^"]*/g)?.join() ?? '');
  return [...inStyles, ...idsIn(html).filter((id) => (reads.get(id) ?? 0) > since)];
}

/** An injector that first gives the host the recipes and shared values that the markup names. */
function withNamed(injector: TInjector, { host, bringRecipe }: TResponseStyles): TInjector {
  const decoder = new TextDecoder();
  const seen = new Set<string>();
  const since = host.clock ?? 0;
  let text = '';
  return {
    write(chunk) {
      text = text.slice(-OVERLAP) + (typeof chunk === 'string' ? chunk : decoder.decode(chunk));
      for (const { 0: className, index } of text.matchAll(RECIPE_CLASS)) {
        // At the very end it may be the start of another.
        if (seen.has(className) || index + className.length === text.length) continue;
        seen.add(className);
        bringRecipe(className);
      }
      useValues(host, valuesIn(text, since));
      return injector.write(chunk);
    },
    end: () => injector.end(),
  };
}

/** The page's bytes, with the hashes of `tags` in its `<meta>` policies. */
async function allowInPage(page: Uint8Array, tags: readonly TTag[]): Promise<Uint8Array> {
  const html = new TextDecoder('utf-8', { ignoreBOM: true }).decode(page);
  return metaPolicies(html).length ? new TextEncoder().encode(await allowInMeta(html, tags)) : page;
}

export async function styleResponse(response: Response, styles: TResponseStyles): Promise<Response> {
  const header = (name: string): string | null => response.headers.get(name);
  if (!isPage(response.status, header) || !response.body) return response;

  const policies = policiesIn(header);
  const nonceFor = (name: TTag['name']): string | undefined => styles.host.options.nonce ?? nonceUnder(policies, name);
  const sent: TTag[] = [];
  let flush: TFlusher | undefined;
  const flushTo: TFlusher = (place) => {
    const provider = styles.providerToSend();
    if (!provider) return [];
    // With no head, this may be a fragment for a page that has some of the rules already.
    flush ??= (place === 'head' ? createFlusher : createPartFlusher)(provider, nonceFor);
    const tags = flush(place);
    sent.push(...tags);
    return tags;
  };
  const injector = withNamed(createInjector(flushTo, charsetIn(header('content-type')!)), styles);

  const headers = new Headers(response.headers);
  for (const name of STALE_HEADERS) headers.delete(name);
  const init = { status: response.status, statusText: response.statusText, headers };
  // A policy with no nonce needs the hash of every tag before the first byte.
  const needsHashes = !!policies && !nonceFor('style');
  if (!styles.isWhole && !needsHashes) return new Response(response.body.pipeThrough(streamOf(injector)), init);

  const page = joinBytes(injector.write(new Uint8Array(await response.arrayBuffer())), injector.end());
  if (needsHashes && sent.length) await allowInHeaders(headers, sent);
  return new Response((await allowInPage(page, sent)) as BodyInit, init);
}
