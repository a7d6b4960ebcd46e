import { appendToChunk, writeChunk, type TChunk } from './chunk.ts';
import type { TEntry } from './entry.ts';
import { OWNER_ATTRIBUTE } from './format.ts';
import { needsOwnTag } from './needs-own-tag.ts';
import { documentOf, findNonce, type TPageOptions, type TTarget } from './options.ts';
import type { TOutput, TRegistry } from './registry.ts';

/** Browsers index a whole stylesheet again when it changes, so bounded chunks keep the total time linear. */
const MAX_CHUNK_ENTRIES = 400;

export interface TMirrorOptions extends TPageOptions {
  /** The prefix that marks the tags. */
  owner?: string;
  /** Called when something else has removed our tags, before they are put back. */
  onLoss?: () => void;
}

/** Keeps one target's stylesheets equal to a registry. */
export interface TMirror {
  update: TOutput;
  /** Takes over a server's tag, which holds its entries already. */
  adopt(chunk: TChunk): void;
  /** Removes every tag and sheet, and stops following the registry. */
  close(): void;
}

export function createMirror(registry: TRegistry, target: TTarget, options: TMirrorOptions): TMirror {
  const page = documentOf(target);
  const view = page.defaultView;
  const root = (): Document => target.getRootNode() as Document;
  let { insert } = options;
  let chunks: TChunk[] = [];

  const isHere = ({ tag }: TChunk): boolean => !tag || tag.getRootNode() === root();
  // A tag that was moved gets a new sheet, so moving loses our rules just as removing does.
  const isLost = (chunk: TChunk): boolean =>
    !isHere(chunk) || !!(chunk.tag && chunk.sheet && chunk.tag.sheet !== chunk.sheet);

  const observer =
    view &&
    new view.MutationObserver(() => {
      if (!chunks.some(isLost)) return;
      options.onLoss?.();
      rebuild();
    });

  const adopt = (chunk: TChunk): TChunk => {
    chunks.push(chunk);
    for (const parent of [chunk.tag?.parentNode, target === page && page.documentElement]) {
      if (parent) observer?.observe(parent, { childList: true });
    }
    return chunk;
  };

  const openChunk = (): TChunk => {
    const entries = new Map<string, TEntry>();
    const adopted = view && root().adoptedStyleSheets;
    if (insert !== 'adopted' || !adopted) {
      const tag = page.createElement('style');
      const nonce = options.nonce ?? findNonce(target);
      const previous = chunks.at(-1)?.tag;
      tag.setAttribute(OWNER_ATTRIBUTE, options.owner ?? '');
      if (nonce) tag.setAttribute('nonce', nonce);
      if (previous) previous.after(tag);
      else
        (target === page ? (page.head ?? page.documentElement) : target)[options.prepend ? 'prepend' : 'append'](tag);
      if (tag.sheet || !tag.isConnected || !adopted) {
        return adopt({ tag, sheet: insert === 'text' ? null : tag.sheet, entries });
      }
      // A connected tag with no sheet was blocked by a CSP, which does not govern constructed sheets.
      tag.remove();
      insert = 'adopted';
    }
    const sheet = new view.CSSStyleSheet();
    const previous = adopted.indexOf(chunks.findLast(({ tag }) => !tag)?.sheet as CSSStyleSheet);
    const sheets = [...adopted];
    sheets.splice(previous + 1 || (options.prepend ? 0 : sheets.length), 0, sheet);
    root().adoptedStyleSheets = sheets;
    return adopt({ sheet, entries });
  };

  const place = (entry: TEntry): TChunk => {
    const isAlone = needsOwnTag(entry);
    let chunk = chunks.at(-1);
    if (!chunk || chunk.closed || isAlone) chunk = openChunk();
    chunk.entries.set(entry.id, entry);
    chunk.closed = isAlone || chunk.entries.size >= MAX_CHUNK_ENTRIES;
    return chunk;
  };

  const discard = (chunk: TChunk): void => {
    if (chunk.tag) chunk.tag.remove();
    else root().adoptedStyleSheets = root().adoptedStyleSheets.filter((sheet) => sheet !== chunk.sheet);
    chunks = chunks.filter((other) => other !== chunk);
  };

  const rebuild = (): void => {
    const old = chunks;
    // The first that is left holds our place among the page's other stylesheets.
    chunks = old.filter(isHere).slice(0, 1);
    if (chunks[0]) chunks[0].closed = true;
    for (const entry of registry.entries.values()) place(entry);
    old.forEach(discard);
    chunks.forEach(writeChunk);
  };

  const update: TOutput = (id) => {
    const entry = registry.entries.get(id!);
    const holder = chunks.find(({ entries }) => entries.has(id!));
    const chunk = holder ?? chunks.at(-1);
    const isShared = holder && (!holder.closed || holder.entries.size > 1);
    if (!id || (chunk && isLost(chunk)) || (isShared && entry && needsOwnTag(entry))) rebuild();
    else if (holder) {
      if (entry) holder.entries.set(id, entry);
      else holder.entries.delete(id);
      (holder.entries.size ? writeChunk : discard)(holder);
    } else if (entry) appendToChunk(place(entry), entry);
  };

  registry.outputs.add(update);
  rebuild();

  return {
    update,
    adopt,
    close() {
      registry.outputs.delete(update);
      observer?.disconnect();
      chunks.forEach(discard);
    },
  };
}
