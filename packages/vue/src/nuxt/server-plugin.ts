import { nonceOf, settleNonces } from './nonce.ts';
import type { TEventContext } from './types.ts';

type THook<T> = (subject: T, request: { event: { context: TEventContext } }) => void;

interface THooks {
  hook(name: 'render:html:chunk', callback: THook<{ chunk: Uint8Array }>): unknown;
  hook(name: 'render:html:close' | 'render:response', callback: THook<{ body?: unknown }>): unknown;
}

/** A Nitro plugin. It styles streamed pages, whose head is sent before the app has rendered, and finishes the others. */
export default function effcssResponses({ hooks }: { hooks: THooks }): void {
  hooks.hook('render:html:chunk', (piece, { event }) => {
    const own = event.context.effcss;
    if (!own) return;
    own.stream ??= own.openStream();
    const bytes = own.stream.write(piece.chunk);
    if (!own.isClosing) return void (piece.chunk = bytes);
    const last = own.stream.end();
    piece.chunk = new Uint8Array(bytes.length + last.length);
    piece.chunk.set(bytes);
    piece.chunk.set(last, bytes.length);
  });

  hooks.hook('render:html:close', (_, { event }) => {
    if (event.context.effcss) event.context.effcss.isClosing = true;
  });

  hooks.hook('render:response', (response, { event }) => {
    const tags = event.context.effcss?.headTags;
    if (tags && typeof response.body === 'string') {
      response.body = settleNonces(response.body, tags, nonceOf(event.context));
    }
  });
}
