// An entry can grow by parts, which are entries too. Each has its place from its id, whenever it comes.
import { insertRules, type TChunk } from './chunk.ts';
import { textOf, type TEntry } from './entry.ts';

/** Each number is led by its length, so that ids sort as their numbers do. Stored pages depend on it. */
const sortable = (value: number): string => value.toString(36).length + value.toString(36);

/** How many of each entry's rules are in `sheet`. A browser drops those that it does not know. */
function countRules({ entries, counts = [] }: TChunk, sheet: CSSStyleSheet): number[] | undefined {
  const measure = (entry: TEntry): number => {
    const scratch = new (sheet.constructor as typeof CSSStyleSheet)();
    scratch.replaceSync?.(textOf(entry));
    return scratch.cssRules.length;
  };
  if (counts.length === entries.length) return counts;
  const news = entries.slice(counts.length);
  for (const count of [(entry: TEntry): number => entry.rules?.length ?? measure(entry), measure]) {
    const all = [...counts, ...news.map(count)];
    if (all.reduce((sum, each) => sum + each) === sheet.cssRules.length) return all;
  }
}

/** Adds a part to the stylesheet of the entry before it, through the CSSOM. */
export function insertPart(chunks: readonly TChunk[], entry: TEntry, index: number): boolean {
  let position = 0;
  while (index > chunks[position]!.entries.length) index -= chunks[position++]!.entries.length;
  const chunk = chunks[position]!;
  // A server's tag has no `sheet` yet, and one that is written as text has `null`.
  const sheet = chunk.sheet === undefined ? chunk.tag!.sheet : chunk.sheet;
  const counts = sheet && countRules(chunk, sheet);
  if (!counts) return false;
  // Most parts belong to one of the latest entries.
  let start = sheet.cssRules.length;
  for (let at = index; at < counts.length; at++) start -= counts[at]!;
  chunk.sheet = sheet;
  chunk.counts = counts;
  chunk.entries.splice(index, 0, entry);
  counts.splice(index, 0, insertRules(chunk, entry.rules!, start) - start);
  return true;
}

/** The part of the entry `key` that `rank` places among the others. */
export const createPart = (key: string, rank: readonly number[], rules: readonly string[], note?: string): TEntry => ({
  id: `${key}.${rank.map(sortable).join('')}`,
  note,
  rules,
  insert: insertPart,
});

export const isPart = ({ id }: TEntry): boolean => id.includes('.');
