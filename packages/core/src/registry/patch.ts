import { canFollow, writeChunk } from './chunk.ts';
import { isIntact, type TMirror } from './mirror.ts';

/** Follows one change by looking only at the chunk that it is in. False if the mirror must check them all. */
export function patch(mirror: TMirror, growth: number, id?: string, index = -1): boolean {
  const { chunks, target } = mirror;
  const { order } = mirror.registry;
  const isOneChange = growth === -1 || (order[index]?.id === id && (growth === 0 || growth === 1));
  let position = chunks.length;
  let start = order.length - growth;
  while (position && start > index) start -= chunks[--position]!.entries.length;
  const chunk = chunks[position];
  if (index < 0 || !isOneChange || !chunk || !isIntact(target, chunk)) return false;
  const entries = order.slice(start, start + chunk.entries.length + growth);
  // A browser is slow to put a new tag among many. A server's tag is not reused: a CSP may allow only its present text.
  if (!growth && chunk.sheet && !chunk.isOpen && entries.length === 1) {
    chunk.entries = entries;
    chunk.counts = undefined;
    writeChunk(chunk);
    return true;
  }
  const written = mirror.rewrite([chunk], entries, chunks[position - 1]);
  chunks.splice(position, 1, ...written);
  return canFollow(chunks[position + written.length], written.at(-1));
}
