import { escapeAttribute, escapeStyleText } from '../compiler/escape.ts';
import { needsOwnTag, textOf, type TEntry } from './entry.ts';
import { ENTRIES_ATTRIBUTE, ENTRY_SEPARATOR, OWNER_ATTRIBUTE } from './format.ts';

/** A tag as data, for frameworks that render the head themselves. `text` is safe to write as raw HTML. */
export interface TTag {
  name: 'style' | 'script';
  attributes: Record<string, string>;
  text: string;
}

function textInTag(entry: TEntry): string {
  const text = textOf(entry);
  return text.includes(ENTRY_SEPARATOR) ? text.replace(/\r\n?|\f/g, '\n') : text;
}

/** As few `<style>` tags as will hold `entries` in order. */
export function toStyleTags(entries: Iterable<TEntry>, owner: string, nonce?: string): TTag[] {
  const groups: TEntry[][] = [];
  let open: TEntry[] | undefined;
  for (const entry of entries) {
    const isAlone = needsOwnTag(entry);
    if (isAlone || !open) groups.push((open = []));
    open.push(entry);
    if (isAlone) open = undefined;
  }
  return groups.map((group) => ({
    name: 'style',
    attributes: {
      [OWNER_ATTRIBUTE]: owner,
      [ENTRIES_ATTRIBUTE]: group.map(({ id, note }) => (note ? `${id}:${note}` : id)).join(' '),
      ...(nonce && { nonce }),
    },
    text: escapeStyleText(group.map(textInTag).join(ENTRY_SEPARATOR)),
  }));
}

export function toHtml(tags: readonly TTag[]): string {
  let html = '';
  for (const { name, attributes, text } of tags) {
    html += `<${name}`;
    for (const key in attributes) html += ` ${key}="${escapeAttribute(attributes[key]!)}"`;
    html += `>${text}</${name}>`;
  }
  return html;
}
