import type { IStyleProvider } from '../provider/types.ts';
import { createFlusher } from './flusher.ts';
import { createInjector } from './injector.ts';

type TStyleStream = TransformStream<Uint8Array | string, Uint8Array>;

/**
 * A stream that passes UTF-8 HTML through, and puts each of the provider's rules ahead of the markup that needs it.
 * Rules known by the end of `<head>` go there, with the appearance script if `persist` is on. Later ones come with a
 * small script that moves them there.
 * @example new Response(html.pipeThrough(injectStyles(provider)));
 * @example pipe(Duplex.fromWeb(injectStyles(provider))).pipe(response); // Node streams
 */
export function injectStyles(provider: IStyleProvider): TStyleStream;
/**
 * The same for a middleware: a copy of `response` with the rules in its body. One that is not HTML, or is compressed
 * already, is returned as it is.
 * @example return injectStyles(provider, await next());
 */
export function injectStyles(provider: IStyleProvider, response: Response): Response;
export function injectStyles(provider: IStyleProvider, response?: Response): TStyleStream | Response {
  const injector = createInjector(createFlusher(provider));
  const encoder = new TextEncoder();
  const send = (html: string, controller: TransformStreamDefaultController<Uint8Array>): void => {
    if (html) controller.enqueue(encoder.encode(html));
  };
  const stream: TStyleStream = new TransformStream({
    transform: (chunk, controller) => send(injector.write(chunk), controller),
    flush: (controller) => send(injector.end(), controller),
  });
  if (!response) return stream;

  const { body, headers } = response;
  if (!body || !/^text\/html\b/i.test(headers.get('content-type') ?? '') || headers.has('content-encoding')) {
    return response;
  }
  const styled = new Response(body.pipeThrough(stream), response);
  // Both describe the body as it was.
  for (const name of ['content-length', 'etag']) styled.headers.delete(name);
  return styled;
}
