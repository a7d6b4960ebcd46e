import type { IStyleProvider } from '../provider/types.ts';
import { createFlusher } from './flusher.ts';
import { createInjector, type TInjector } from './injector.ts';
import { injectorFor, STALE_HEADERS } from './response-injector.ts';

type TStyleStream = TransformStream<Uint8Array | string, Uint8Array>;

function send(bytes: Uint8Array, controller: TransformStreamDefaultController<Uint8Array>): void {
  if (bytes.length) controller.enqueue(bytes);
}

export const streamOf = (injector: TInjector): TStyleStream =>
  new TransformStream({
    transform: (chunk, controller) => send(injector.write(chunk), controller),
    flush: (controller) => send(injector.end(), controller),
  });

/**
 * A stream that passes HTML through, byte for byte, and puts each of the provider's rules ahead of the markup that
 * needs it. Rules known by the end of `<head>` go there, with the appearance script if `persist` is on. Later ones come
 * with a small script that moves them there. For a Node response, use `injectStylesInto`.
 * @example new Response(html.pipeThrough(injectStyles(provider)));
 */
export function injectStyles(provider: IStyleProvider): TStyleStream;
/**
 * The same for a middleware: a copy of `response` with the rules in its body. If the provider has no nonce, the tags
 * take that of the response's policy. A response that is not HTML, is partial or is compressed already is returned as
 * it is.
 * @example return injectStyles(provider, await next());
 */
export function injectStyles(provider: IStyleProvider, response: Response): Response;
export function injectStyles(provider: IStyleProvider, response?: Response): TStyleStream | Response {
  if (!response) return streamOf(createInjector(createFlusher(provider)));

  const injector = injectorFor(provider, response.status, (name) => response.headers.get(name));
  if (!injector || !response.body) return response;
  const styled = new Response(response.body.pipeThrough(streamOf(injector)), response);
  for (const name of STALE_HEADERS) styled.headers.delete(name);
  return styled;
}
