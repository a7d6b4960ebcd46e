import { metaPolicies, nonceUnder, tagsInHead } from '@effcss/core/internal/server';

/**
 * The nonce of a page whose policy is in no header that we can see: it is in a `<meta>`, or an outer hook will set it.
 * Page content may have written this one, so it can go on our tags but never into a policy.
 */
export function nonceInHead(html: string): string | undefined {
  const [policy] = metaPolicies(html);
  if (policy) return nonceUnder(policy.source, 'script');
  for (const [tag] of tagsInHead(html)) {
    const nonce = /^<(?:meta|script|style)\s(?:[^<>]*\s)?nonce="([-\w+/=]+)"/.exec(tag)?.[1];
    if (nonce) return nonce;
  }
  return undefined;
}

/**
 * A copy of `response` in which our tags have `nonce`, or none, in the place of `standIn`. No one can guess that, so no
 * other tag gets the nonce. A response that another hook has compressed is returned as it is.
 */
export function withNonce(response: Response, standIn: string, nonce?: string): Response {
  if (!response.body || response.headers.has('content-encoding')) return response;
  // A minifier may have dropped the quotes.
  const pattern = new RegExp(` ?nonce=["']?${standIn}["']?`, 'g');
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  const encoder = new TextEncoder();
  let unsent = '';
  const send = (length: number, controller: TransformStreamDefaultController<Uint8Array>): void => {
    const html = unsent.slice(0, length).replace(pattern, nonce ? ` nonce="${nonce}"` : '');
    unsent = unsent.slice(length);
    if (html) controller.enqueue(encoder.encode(html));
  };
  const swap = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      unsent += decoder.decode(chunk, { stream: true });
      const lastTag = unsent.lastIndexOf('<');
      send(lastTag > unsent.lastIndexOf('>') ? lastTag : unsent.length, controller);
    },
    flush: (controller) => send(unsent.length, controller),
  });
  const copy = new Response(response.body.pipeThrough(swap), response);
  for (const name of ['content-length', 'etag']) copy.headers.delete(name);
  return copy;
}
