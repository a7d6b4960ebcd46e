import { appendToChunk, canFollow, isChunkIn, openChunk, removeChunk, writeChunk, type TChunk } from './chunk.ts';
import { needsOwnTag, type TEntry } from './entry.ts';
import { documentOf, type TMirrorOptions, type TTarget } from './options.ts';
import type { TOutput, TRegistry } from './registry.ts';

/** Browsers index a whole stylesheet again when it changes, so bounded chunks keep the total time linear. */
const MAX_CHUNK_ENTRIES = 400;

/** Keeps one target's stylesheets equal to a registry. */
export interface TMirror {
  registry: TRegistry;
  options: TMirrorOptions;
  /** In the order of the page. A chunk that is added here is kept as it is, if the registry has the same entries. */
  readonly chunks: TChunk[];
  update: TOutput;
  /** Called when something else has removed our tags, before they are put back. */
  onLoss?: () => void;
  /** Set while it shares its root with other mirrors: takes its own entries out. */
  leave?: () => void;
}

/** How the mirrors on one root find each other, whichever copies of the library made them. See `share-root.ts`. */
interface TRootMirrors {
  ofPage?: TMirror;
  join?: (mirror: TMirror) => void;
}

const MIRRORS = Symbol.for('effcss.root.v1');

export const mirrorsOn = (root: Node & { [MIRRORS]?: TRootMirrors }): TRootMirrors => (root[MIRRORS] ??= {});

export function createMirror(registry: TRegistry, target: TTarget, options: TMirrorOptions): TMirror {
  const page = documentOf(target);
  const view = page.defaultView;
  const chunks: TChunk[] = [];
  let shown = 0;

  const isHere = (chunk: TChunk): boolean => isChunkIn(target, chunk);
  // A tag that was moved gets a new sheet, so moving loses our rules just as removing does.
  const isIntact = (chunk: TChunk): boolean =>
    isHere(chunk) && (!chunk.tag || !chunk.sheet || chunk.tag.sheet === chunk.sheet);

  const observer =
    view &&
    new view.MutationObserver(() => {
      if (chunks.every(isIntact)) return;
      mirror.onLoss?.();
      update();
    });

  const watch = ({ tag }: TChunk): void => {
    for (let node: Node | undefined = tag; (node = node?.parentNode ?? (node as ShadowRoot | undefined)?.host);) {
      observer?.observe(node, { childList: true });
    }
  };

  /** Adds an entry to `last` or to a new chunk after it, ahead of `next`. Gives that chunk. */
  const place = (entry: TEntry, last: TChunk | undefined, canJoin: unknown, next?: TChunk): TChunk => {
    const isAlone = needsOwnTag(entry);
    const chunk = canJoin && !isAlone ? last! : openChunk(target, options, chunks, last, next);
    if (chunk !== last) watch(chunk);
    chunk.isOpen = chunk.entries.push(entry) < MAX_CHUNK_ENTRIES && !isAlone;
    return chunk;
  };

  /** Makes `count` chunks from `start` hold `order`. Those that hold a run of it already are not touched. */
  const reconcile = (start: number, count: number, order: readonly TEntry[]): void => {
    const old = chunks.slice(start, start + count).filter(isHere);
    const byFirst = new Map(old.map((chunk, index) => [chunk.entries[0], index]));
    const result = new Set<TChunk>();
    const fresh = new Set<TChunk | undefined>();
    let last = chunks[start - 1];
    let passed = 0;
    for (let at = 0; at < order.length; result.add(last)) {
      const index = byFirst.get(order[at]) ?? -1;
      const chunk = old[index]!;
      if (
        index >= passed &&
        canFollow(chunk, last) &&
        isIntact(chunk) &&
        chunk.entries.every((entry, offset) => entry === order[at + offset])
      ) {
        last = chunk;
        at += chunk.entries.length;
        passed = index + 1;
      } else fresh.add((last = place(order[at++]!, last, fresh.has(last) && last!.isOpen, old[passed])));
    }
    for (const chunk of fresh) writeChunk(chunk!);
    for (const chunk of old) if (!result.has(chunk)) removeChunk(target, chunk);
    chunks.splice(start, count, ...result);
    if (!canFollow(chunks[start + result.size], last)) reconcile(0, chunks.length, mirror.registry.order);
  };

  const update: TOutput = (id, index = -1) => {
    // Between two documents there is nowhere to write. The observer tells when the next has come.
    if (target === page && !page.documentElement) return;
    const { order } = mirror.registry;
    const growth = order.length - shown;
    const entry = order[index];
    // The chunk that the change is in, counted from the end, where most changes are.
    let position = chunks.length - 1;
    let start = shown - (chunks[position]?.entries.length ?? 0);
    while (position > 0 && start > index) start -= chunks[--position]!.entries.length;
    const chunk = chunks[position];
    // A listener may have changed the registry again before we heard.
    const isOneChange = index >= 0 && (growth === -1 || (entry?.id === id && (growth === 0 || growth === 1)));

    if (!isOneChange || (chunk && !isIntact(chunk))) {
      reconcile(0, chunks.length, order);
      // An observer keeps us alive for as long as the nodes that it watches.
      observer?.disconnect();
      chunks.forEach(watch);
    } else if (index < shown) {
      const isInserted = growth > 0 && entry!.insert?.(chunks, entry!, index);
      if (!isInserted) reconcile(position, 1, order.slice(start, start + chunk!.entries.length + growth));
    } else {
      const holder = place(entry!, chunk, chunk?.isOpen);
      if (holder !== chunk) chunks.push(holder);
      appendToChunk(holder, entry!);
    }
    shown = order.length;
  };

  const mirror: TMirror = { registry, options, chunks, update };
  registry.outputs.add(update);
  return mirror;
}
