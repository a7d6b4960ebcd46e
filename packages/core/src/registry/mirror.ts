import { canFollow, insertRules, isChunkIn, openChunk, removeChunk, writeChunk, type TChunk } from './chunk.ts';
import { needsOwnTag, type TEntry } from './entry.ts';
import { documentOf, findNonce, type TMirrorOptions, type TTarget } from './options.ts';
import type { TOutput, TRegistry } from './registry.ts';

/** Browsers index a whole stylesheet again when it changes, so bounded chunks keep the total time linear. */
const MAX_CHUNK_ENTRIES = 400;

/** Keeps one target's stylesheets equal to a registry. */
export interface TMirror {
  registry: TRegistry;
  readonly target: TTarget;
  readonly options: TMirrorOptions;
  /** In the order of the page. A chunk that is added here is kept as it is, if the registry has the same entries. */
  chunks: TChunk[];
  readonly update: TOutput;
  /** Gives the chunks that hold `order` after `last`, in place of `old`. Those that hold a run of it are not touched. */
  readonly rewrite: (old: readonly TChunk[], order: readonly TEntry[], last?: TChunk) => TChunk[];
  /** Set on a registry's home: takes the server's tags that have come since it last looked. */
  readTags?: () => void;
  /** A quicker way to follow one change, for features that make many. See `patch.ts`. */
  patch?: (mirror: TMirror, growth: number, id?: string, index?: number) => boolean;
  /** Set while it shares its root with other mirrors: takes its own entries out. */
  leave?: () => void;
}

/** How the mirrors on one root find each other, whichever copies of the library made them. See `share-root.ts`. */
interface TRootMirrors {
  /** The mirror that the default host opened, before any provider said where rules go. */
  ofPage?: TMirror;
  join?: (mirror: TMirror) => void;
}

const MIRRORS = /* @__PURE__ */ Symbol.for('effcss.root.v1');

export const mirrorsOn = (root: Node & { [MIRRORS]?: TRootMirrors }): TRootMirrors => (root[MIRRORS] ??= {});

/** A tag that was moved gets a new sheet, so moving loses our rules just as removing does. */
export const isIntact = (target: TTarget, chunk: TChunk): boolean =>
  isChunkIn(target, chunk) && (!chunk.tag || !chunk.sheet || chunk.tag.sheet === chunk.sheet);

export function createMirror(registry: TRegistry, target: TTarget, options: TMirrorOptions): TMirror {
  const page = documentOf(target);
  const view = page.defaultView;
  let shown = 0;
  /** Finding it searches the whole page, so it is kept until all the chunks are next checked. */
  let pageNonce: string | undefined;

  const isWhole = (): boolean => mirror.chunks.every((chunk) => isIntact(target, chunk));
  const nonce = (): string => options.nonce ?? (pageNonce ??= findNonce(page) ?? '');

  const observer =
    view &&
    new view.MutationObserver(() => {
      if (isWhole()) return;
      // A router that replaces the head brings the next page's tags with it.
      mirror.readTags?.();
      update();
    });

  const watch = ({ tag }: TChunk): void => {
    for (
      let node: Node | null | undefined = tag?.parentNode;
      node;
      node = node.parentNode ?? (node as ShadowRoot).host
    ) {
      observer?.observe(node, { childList: true });
    }
  };

  /** Adds an entry to `last` or to a new chunk after it, ahead of `next`. Gives that chunk. */
  const place = (entry: TEntry, last: TChunk | undefined, canJoin: boolean, next?: TChunk): TChunk => {
    const isAlone = needsOwnTag(entry);
    const chunk = canJoin && last?.isOpen && !isAlone ? last : openChunk(mirror, nonce, last, next);
    if (chunk !== last) watch(chunk);
    chunk.isOpen = chunk.entries.push(entry) < MAX_CHUNK_ENTRIES && !isAlone;
    return chunk;
  };

  const append = (entry: TEntry, last: TChunk | undefined): void => {
    const chunk = place(entry, last, true);
    if (chunk !== last) mirror.chunks.push(chunk);
    // Chromium's CSSOM refuses an import behind a layer statement, so an entry that stands alone goes in as text.
    if (chunk.sheet && entry.rules && (chunk.isOpen || chunk === last)) {
      insertRules(chunk, entry.rules, chunk.sheet.cssRules.length);
    } else writeChunk(chunk);
  };

  const rewrite: TMirror['rewrite'] = (chunks, order, last) => {
    const old = chunks.filter((chunk) => isChunkIn(target, chunk));
    const byFirst = new Map(old.map((chunk, index) => [chunk.entries[0], index]));
    const result = new Set<TChunk>();
    const fresh = new Set<TChunk>();
    let passed = 0;
    for (let at = 0; at < order.length; result.add(last)) {
      const index = byFirst.get(order[at]) ?? -1;
      const chunk = old[index]!;
      if (
        index >= passed &&
        canFollow(chunk, last) &&
        isIntact(target, chunk) &&
        chunk.entries.every((entry, offset) => entry === order[at + offset])
      ) {
        last = chunk;
        at += chunk.entries.length;
        passed = index + 1;
      } else {
        last = place(order[at++]!, last, fresh.has(last!), old[passed]);
        fresh.add(last);
      }
    }
    for (const chunk of fresh) writeChunk(chunk);
    for (const chunk of old) if (!result.has(chunk)) removeChunk(target, chunk);
    return [...result];
  };

  const update: TOutput = (id, index) => {
    // Between two documents there is nowhere to write. The observer tells when the next has come.
    if (target === page && !page.documentElement) return;
    const { order } = mirror.registry;
    const last = mirror.chunks.at(-1);
    // A listener may have changed the registry again before we heard.
    const growth = order.length - shown;
    const added = growth === 1 && id ? order[index!] : undefined;

    if (added && index === shown && (!last || isIntact(target, last))) append(added, last);
    else if (
      !(added?.insert && isWhole() && added.insert(mirror.chunks, added, index!)) &&
      !mirror.patch?.(mirror, growth, id, index)
    ) {
      pageNonce = undefined;
      mirror.chunks = rewrite(mirror.chunks, order);
      // An observer keeps us alive for as long as the nodes that it watches.
      observer?.disconnect();
      mirror.chunks.forEach(watch);
    }
    shown = order.length;
  };

  const mirror: TMirror = { registry, target, options, chunks: [], update, rewrite };
  registry.outputs.add(update);
  return mirror;
}
