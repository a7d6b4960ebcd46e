import { isPreamble } from '../compiler/hoist.ts';
import { writeToChunk, type TChunk } from './chunk.ts';
import { rulesOf, type TEntry } from './entry.ts';
import { OWNER_ATTRIBUTE } from './format.ts';
import { needsOwnTag } from './needs-own-tag.ts';
import { documentOf, findNonce, isDocument, isShadowRoot, type TPageOptions, type TTarget } from './options.ts';
import type { TOutput, TRegistry } from './registry.ts';

/** Browsers index a whole stylesheet again when it changes, so bounded chunks keep the total time linear. */
const MAX_CHUNK_ENTRIES = 400;

export interface TMirrorOptions extends TPageOptions {
  /** The prefix that marks the tags. */
  owner?: string;
  /** Mirrors only the rules that pass. */
  only?: (rule: string) => boolean;
  /** Called when something else has removed our tags, before they are put back. */
  onLoss?: () => void;
}

/** Keeps one target's stylesheets equal to a registry. */
export interface TMirror {
  update: TOutput;
  /** Takes over a server's tag, which holds `parts` already. */
  adopt(tag: HTMLStyleElement, parts: Map<string, string>): void;
  has(id: string): boolean;
  /** Removes every tag and sheet. */
  clear(): void;
}

export function createMirror(registry: TRegistry, target: TTarget, options: TMirrorOptions): TMirror {
  const page = documentOf(target);
  const chunkOf = new Map<string, TChunk>();
  let chunks: TChunk[] = [];
  let insert = options.insert ?? (isShadowRoot(target) ? 'adopted' : 'tag');
  let observer: MutationObserver | undefined;
  /** Holds our place among the page's other tags during a rebuild. */
  let placeholder: ChildNode | undefined;

  const container = (): ParentNode => (isDocument(target) ? (page.head ?? page.documentElement) : target);
  const root = (): Document => target.getRootNode() as Document;
  const lastTag = (): HTMLStyleElement | undefined => chunks.findLast(({ tag }) => tag)?.tag;

  // A tag that was moved gets a new, empty sheet, so moving loses our rules just as removing does.
  const isLost = ({ tag, sheet }: TChunk): boolean =>
    !!tag && (tag.getRootNode() !== root() || (!!sheet && tag.sheet !== sheet));

  const track = (chunk: TChunk): TChunk => {
    chunks.push(chunk);
    if (chunk.tag && page.defaultView) {
      observer ??= new page.defaultView.MutationObserver(() => {
        if (!chunks.some(isLost)) return;
        options.onLoss?.();
        rebuild();
      });
      for (const parent of [chunk.tag.parentNode, isDocument(target) && page.documentElement]) {
        if (parent) observer.observe(parent, { childList: true });
      }
    }
    return chunk;
  };

  const openChunk = (hasImports: boolean): TChunk => {
    const adopted = root().adoptedStyleSheets;
    // Constructed sheets cannot import.
    if (insert === 'adopted' && adopted && page.defaultView && !hasImports) {
      const sheet = new page.defaultView.CSSStyleSheet();
      const previous = adopted.indexOf(chunks.findLast(({ tag }) => !tag)?.sheet as CSSStyleSheet);
      const index = previous + 1 || (options.prepend ? 0 : adopted.length);
      root().adoptedStyleSheets = [...adopted.slice(0, index), sheet, ...adopted.slice(index)];
      return track({ sheet, parts: new Map() });
    }

    const tag = page.createElement('style');
    const nonce = options.nonce ?? findNonce(target);
    tag.setAttribute(OWNER_ATTRIBUTE, options.owner ?? '');
    if (nonce) tag.setAttribute('nonce', nonce);
    const previous = lastTag() ?? placeholder;
    if (previous?.parentNode) previous.after(tag);
    else container()[options.prepend ? 'prepend' : 'append'](tag);

    // A connected tag with no sheet was blocked by a CSP, which does not govern constructed sheets.
    if (!tag.sheet && tag.isConnected && adopted && page.defaultView) {
      tag.remove();
      insert = 'adopted';
      return openChunk(false);
    }
    return track({ tag, sheet: insert === 'text' ? null : tag.sheet, parts: new Map() });
  };

  const write = (id: string, entry: TEntry | undefined, chunk = chunkOf.get(id)): void => {
    let rules = entry ? rulesOf(entry) : [];
    if (options.only) rules = rules.filter(options.only);
    if (!chunk) {
      if (!entry || (options.only && !rules.length)) return;
      const isAlone = needsOwnTag(entry);
      const imports = isAlone && insert === 'adopted' ? rules.filter(isPreamble) : [];
      // Tags apply before constructed sheets, so only the imports go into one, and the other rules keep their place.
      if (imports.length) writeToChunk(openChunk(true), id, imports);
      chunk = chunks.at(-1);
      if (!chunk || chunk.closed || isAlone || chunk.parts.size >= MAX_CHUNK_ENTRIES) chunk = openChunk(false);
      chunk.closed = isAlone;
      chunkOf.set(id, chunk);
    }
    writeToChunk(chunk, id, rules);
    if (entry) return;
    chunk.parts.delete(id);
    chunkOf.delete(id);
    if (!chunk.parts.size) discard([chunk]);
  };

  const discard = (unwanted: readonly TChunk[]): void => {
    for (const { tag, sheet } of unwanted) {
      if (tag) tag.remove();
      else root().adoptedStyleSheets = root().adoptedStyleSheets.filter((other) => other !== sheet);
    }
    chunks = chunks.filter((chunk) => !unwanted.includes(chunk));
  };

  const clear = (): void => {
    observer?.disconnect();
    discard(chunks);
    chunkOf.clear();
  };

  const rebuild = (): void => {
    chunks.find(({ tag }) => tag?.getRootNode() === root())?.tag!.before((placeholder = page.createComment('')));
    clear();
    for (const [id, entry] of registry.entries) write(id, entry);
    placeholder?.remove();
  };

  /** False when a change cannot be made in place. */
  const fits = (id: string, entry: TEntry | undefined): boolean => {
    const chunk = chunkOf.get(id);
    const last = chunk ?? chunks.at(-1);
    if (last && isLost(last)) return false;
    if (!chunk) return true;
    const hasImportTag = insert === 'adopted' && chunks.some((other) => other !== chunk && other.parts.has(id));
    return !hasImportTag && !(entry && rulesOf(entry).some(isPreamble));
  };

  return {
    update(id) {
      const entry = registry.entries.get(id!);
      if (id !== undefined && fits(id, entry)) write(id, entry);
      else rebuild();
    },
    adopt(tag, parts) {
      const chunk = track({ tag, parts, closed: true });
      for (const id of parts.keys()) chunkOf.set(id, chunk);
    },
    has: (id) => chunkOf.has(id),
    clear,
  };
}
