import { ENTRY_SEPARATOR } from './format.ts';

/** One tag or constructed sheet, and the entries in it. */
export interface TChunk {
  tag?: HTMLStyleElement;
  /** Set when rules go in through the CSSOM; otherwise they are the tag's text. */
  sheet?: CSSStyleSheet | null;
  /** For each entry in order: its text, or how many of its rules the browser took. */
  parts: Map<string, string | number>;
  /** True when no more entries may join. */
  closed?: boolean;
}

/** Appends the entry `id` to a chunk, or replaces its rules in place. */
export function writeToChunk({ tag, sheet, parts }: TChunk, id: string, rules: readonly string[]): void {
  if (!sheet) {
    tag!.textContent = [...parts.set(id, rules.join('')).values()].join(ENTRY_SEPARATOR);
    return;
  }
  let start = 0;
  if (parts.has(id)) {
    for (const [other, count] of parts) {
      if (other === id) break;
      start += count as number;
    }
    for (let left = parts.get(id) as number; left--;) sheet.deleteRule(start + left);
  } else start = sheet.cssRules.length;

  let end = start;
  for (const rule of rules) {
    try {
      sheet.insertRule(rule, end);
      end++;
    } catch {
      // A rule that this browser does not know, such as another one's pseudo-element. A stylesheet would skip it too.
    }
  }
  parts.set(id, end - start);
}
