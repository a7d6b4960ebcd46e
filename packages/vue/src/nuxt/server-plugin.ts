import type { TEventContext } from './types.ts';

type TChunkHook = (piece: { chunk: Uint8Array }, request: { event: { context: TEventContext } }) => void;

/** A Nitro plugin for streamed pages, whose head is sent before the app has rendered. */
export default function effcssStreams({
  hooks,
}: {
  hooks: { hook(name: string, callback: TChunkHook): unknown };
}): void {
  const encoder = new TextEncoder();
  hooks.hook('render:html:chunk', (piece, { event }) => {
    const own = event.context.effcss;
    if (own) piece.chunk = encoder.encode((own.stream ??= own.openStream()).write(piece.chunk));
  });
}
