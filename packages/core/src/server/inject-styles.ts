import { internalsOf } from '../provider/internals.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { toHtml } from '../registry/serialize.ts';
import { createHtmlScanner } from './html-scanner.ts';
import { withMover } from './mover.ts';

/** What can come before the end of the head. */
const BEFORE_BODY = /^(|html|head|base|link|meta|title|style|script|noscript|template)$/;

/**
 * A stream that passes UTF-8 HTML through, and puts each of the provider's rules ahead of the markup that needs it.
 * Rules known by the end of `<head>` go there. Later ones come with a small script that moves them there.
 * @example new Response(html.pipeThrough(injectStyles(provider)));
 * @example pipe(Duplex.fromWeb(injectStyles(provider))).pipe(response); // Node streams
 */
export function injectStyles(provider: IStyleProvider): TransformStream<Uint8Array | string, Uint8Array> {
  const { tags, options } = internalsOf(provider);
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const encoder = new TextEncoder();
  let isInBody = false;
  /** Rules can only have been added between two chunks, so one look per chunk is enough. */
  let mayHaveNews = true;

  const news = (isInHead?: boolean): string => {
    mayHaveNews = false;
    return toHtml(isInHead ? tags.flush() : withMover(tags.flush(), options.nonce));
  };

  const scanner = createHtmlScanner((name) => {
    if (isInBody) return mayHaveNews ? news() : '';
    isInBody = !BEFORE_BODY.test(name);
    return isInBody ? news(name === '/head' || name === 'body') : '';
  });

  /** The first half of a character that a string chunk was cut in. */
  let half = '';
  const send = (html: string, controller: TransformStreamDefaultController<Uint8Array>): void => {
    html = half + html;
    half = /[\ud800-\udbff]/.test(html.slice(-1)) ? html.slice(-1) : '';
    if (html !== half) controller.enqueue(encoder.encode(half ? html.slice(0, -1) : html));
  };

  return new TransformStream({
    transform(chunk, controller) {
      mayHaveNews = true;
      send(scanner.write(typeof chunk === 'string' ? chunk : decoder.decode(chunk, { stream: true })), controller);
    },
    flush: (controller) => send(scanner.write(decoder.decode()) + scanner.end(news()), controller),
  });
}
