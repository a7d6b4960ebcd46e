import { textOf, type TEntry } from './entry.ts';
import { ENTRY_SEPARATOR } from './format.ts';

/** One tag or constructed sheet, and the entries in it. */
export interface TChunk {
  tag?: HTMLStyleElement;
  /** Set when new rules go in through the CSSOM; otherwise they are the tag's text. */
  sheet?: CSSStyleSheet | null;
  entries: Map<string, TEntry>;
  /** True when no more entries may join. */
  closed?: boolean;
}

/** Writes all of a chunk anew. As text, since the server's entries were never cut into rules. */
export function writeChunk(chunk: TChunk): void {
  const text = Array.from(chunk.entries.values(), textOf).join(ENTRY_SEPARATOR);
  if (chunk.tag) {
    // Setting `textContent` to what it is already would keep the rules that came through the CSSOM.
    chunk.tag.replaceChildren(text);
    chunk.sheet &&= chunk.tag.sheet;
  } else chunk.sheet!.replaceSync(text);
}

/** Writes the entry that has just joined a chunk. */
export function appendToChunk(chunk: TChunk, { rules }: TEntry): void {
  const { sheet } = chunk;
  if (!sheet || !rules) return writeChunk(chunk);
  let end = sheet.cssRules.length;
  for (const rule of rules) {
    try {
      end = sheet.insertRule(rule, end) + 1;
    } catch {
      // A rule that this browser does not know, such as another one's pseudo-element. A stylesheet would skip it too.
    }
  }
}
