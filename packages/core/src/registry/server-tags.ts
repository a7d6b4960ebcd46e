import { textOf, type TEntry } from './entry.ts';
import { ENTRIES_ATTRIBUTE, ENTRY_SEPARATOR, OWNER_ATTRIBUTE } from './format.ts';
import type { TMirror } from './mirror.ts';
import { documentOf } from './options.ts';
import { notify, placeEntry, setEntries, type TRegistry } from './registry.ts';

/** Marks a tag as taken, in a way that other copies of the library can see. Inline scripts call it to have tags read. */
const CLAIMED = /* @__PURE__ */ Symbol.for('effcss.claimed');

type TServerTag = HTMLStyleElement & { [CLAIMED]?: () => void };

function entriesIn(tag: TServerTag): TEntry[] {
  const labels = tag.getAttribute(ENTRIES_ATTRIBUTE)!.split(' ');
  const texts = tag.textContent.split(ENTRY_SEPARATOR);
  const isMinified = texts.length !== labels.length;
  const entries = labels.map((label, index): TEntry => {
    const [id, note] = label.split(':') as [string, string?];
    return { id, note, text: isMinified ? '' : texts[index] };
  });
  return isMinified ? [{ id: `~${entries[0]!.id}`, text: tag.textContent, holds: entries }, ...entries] : entries;
}

/** The server's entries go ahead of the browser's own, as they would had the page come in one piece. */
function addServed(registry: TRegistry, sent: readonly TEntry[]): void {
  const served = (registry.served ??= new Map());
  const own = registry.order.filter((entry) => served.get(entry.id) !== entry);
  const earlier = registry.order.filter(({ id }) => served.has(id));
  setEntries(registry, earlier);
  for (const entry of sent) {
    served.set(entry.id, entry);
    placeEntry(registry, entry);
  }
  for (const entry of own) {
    const twin = registry.entries.get(entry.id);
    if (!twin || twin.note !== entry.note || textOf(twin) !== textOf(entry)) placeEntry(registry, entry);
  }
  notify(registry);
}

/** Makes a mirror its registry's home, which takes the free server tags with no parsing: now, and as more arrive. */
export function takeServerTags(mirror: TMirror): void {
  const { registry, target, options } = mirror;
  const page = documentOf(target);
  const read = (): void => {
    const isStreaming = page.readyState === 'loading';
    const sent: TEntry[][] = [];
    registry.readLateTags = isStreaming ? read : undefined;
    for (const tag of target.querySelectorAll<TServerTag>(`style[${ENTRIES_ATTRIBUTE}]`)) {
      // A tag gets its sheet when its end has arrived, unless a CSP blocks it.
      if (tag[CLAIMED] || (isStreaming && !tag.sheet)) continue;
      if (tag.getAttribute(OWNER_ATTRIBUTE) !== options.owner) continue;
      const entries = entriesIn(tag);
      tag[CLAIMED] = read;
      sent.push(entries);
      mirror.chunks.push({ tag, entries: tag.sheet || tag.getRootNode() !== page ? entries : [] });
    }
    if (sent.length) addServed(registry, sent.flat());
  };
  mirror.readTags = read;
  registry.home = mirror;
  read();
  if (registry.readLateTags) page.addEventListener('DOMContentLoaded', () => registry.readLateTags?.(), { once: true });
}
