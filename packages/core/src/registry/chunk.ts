import { isDev } from '../diagnostics/dev.ts';
import { textOf, type TEntry } from './entry.ts';
import { ENTRY_SEPARATOR, OWNER_ATTRIBUTE } from './format.ts';
import type { TMirror } from './mirror.ts';
import { documentOf, type TTarget } from './options.ts';
import { linkSource } from './source.ts';

/** One tag or constructed sheet, and the entries in it. */
export interface TChunk {
  tag?: HTMLStyleElement;
  /** Set when new rules go in through the CSSOM; otherwise they are the tag's text. */
  sheet?: CSSStyleSheet | null;
  entries: TEntry[];
  /** How many of each entry's rules the browser has taken, as far as that was needed. */
  counts?: number[];
  /** True while more entries may join. */
  isOpen?: boolean;
}

const rootOf = (target: TTarget): Document => target.getRootNode() as Document;

export const isChunkIn = (target: TTarget, { tag, sheet }: TChunk): boolean =>
  tag ? tag.getRootNode() === rootOf(target) : rootOf(target).adoptedStyleSheets?.includes(sheet!);

/** Tags apply before constructed sheets, so none can follow one. */
export const canFollow = (chunk: TChunk | undefined, previous: TChunk | undefined): boolean =>
  !chunk?.tag || !previous || !!previous.tag;

/** An empty chunk for a mirror: after `previous`, and as a tag just ahead of `next`. */
export function openChunk(
  { target, options: { insert, owner = '', prepend }, chunks }: TMirror,
  nonce: () => string,
  previous?: TChunk,
  next?: TChunk,
): TChunk {
  const page = documentOf(target);
  const view = page.defaultView;
  const adopted = view && rootOf(target).adoptedStyleSheets;
  if (!adopted || (insert !== 'adopted' && (!previous || previous.tag))) {
    const tag = page.createElement('style');
    tag.setAttribute(OWNER_ATTRIBUTE, owner);
    if (nonce()) tag.setAttribute('nonce', nonce());
    if (next?.tag) next.tag.before(tag);
    else if (previous) previous.tag!.after(tag);
    else (target === page ? (page.head ?? page.documentElement) : target)[prepend ? 'prepend' : 'append'](tag);
    if (tag.sheet || !tag.isConnected || !adopted)
      return { tag, sheet: insert === 'text' ? null : tag.sheet, entries: [] };
    // A connected tag with no sheet was blocked by a CSP, which does not govern constructed sheets.
    tag.remove();
  }
  const sheet = new view.CSSStyleSheet();
  const sheets = [...adopted];
  const first = sheets.findIndex((other) => chunks.some((chunk) => chunk.sheet === other));
  const start = first >= 0 ? first : prepend ? 0 : sheets.length;
  sheets.splice(sheets.indexOf(previous?.sheet as CSSStyleSheet) + 1 || start, 0, sheet);
  rootOf(target).adoptedStyleSheets = sheets;
  return { sheet, entries: [] };
}

export function removeChunk(target: TTarget, { tag, sheet }: TChunk): void {
  const root = rootOf(target);
  if (tag) tag.remove();
  else root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
}

/** Writes all of a chunk anew. As text, since the server's entries were never cut into rules. */
export function writeChunk(chunk: TChunk): void {
  if (isDev && process.env.NODE_ENV !== 'production') linkSource(chunk.tag ?? chunk.sheet!, chunk);
  const text = chunk.entries.map(textOf).join(ENTRY_SEPARATOR);
  if (chunk.tag) {
    // Setting `textContent` to what it is already would keep the rules that came through the CSSOM.
    chunk.tag.replaceChildren(text);
    chunk.sheet &&= chunk.tag.sheet;
  } else chunk.sheet!.replaceSync(text);
}

/** Gives the index after the last rule. */
export function insertRules(chunk: TChunk, rules: readonly string[], index: number): number {
  if (isDev && process.env.NODE_ENV !== 'production') linkSource(chunk.tag ?? chunk.sheet!, chunk);
  for (const rule of rules) {
    try {
      index = chunk.sheet!.insertRule(rule, index) + 1;
    } catch {
      // A rule that this browser does not know, such as another one's pseudo-element. A stylesheet would skip it too.
    }
  }
  return index;
}
