import { textOf, type TEntry } from './entry.ts';
import { ENTRIES_ATTRIBUTE, ENTRY_SEPARATOR, OWNER_ATTRIBUTE } from './format.ts';
import type { TMirror } from './mirror.ts';
import { documentOf, type TTarget } from './options.ts';
import { notify, placeEntry, setEntries, type TRegistry } from './registry.ts';

/** Marks a tag as taken, in a way that other copies of the library can see. Inline scripts call it to have tags read. */
const CLAIMED = Symbol.for('effcss.claimed');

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
  setEntries(
    registry,
    registry.order.filter(({ id }) => served.has(id)),
  );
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

/**
 * Takes the free server tags in `target` into a registry and its mirror, with no parsing: now, and as more arrive.
 * Returns the undo.
 */
export function takeServerTags(registry: TRegistry, mirror: TMirror, target: TTarget): () => void {
  const page = documentOf(target);
  const read = (): void => {
    const isStreaming = page.readyState === 'loading';
    const sent: TEntry[][] = [];
    registry.readLateTags = isStreaming ? read : undefined;
    for (const tag of target.querySelectorAll<TServerTag>(`style[${ENTRIES_ATTRIBUTE}]`)) {
      // A tag gets its sheet when its end has arrived, unless a CSP blocks it.
      if (tag[CLAIMED] || (isStreaming && !tag.sheet)) continue;
      if (tag.getAttribute(OWNER_ATTRIBUTE) !== mirror.options.owner) continue;
      const entries = entriesIn(tag);
      tag[CLAIMED] = read;
      sent.push(entries);
      mirror.chunks.push({ tag, entries: tag.sheet || tag.getRootNode() !== page ? entries : [] });
    }
    if (sent.length) addServed(registry, sent.flat());
  };
  // A router that replaces the head brings the next page's tags with it.
  mirror.onLoss = read;
  registry.home = mirror;
  read();
  if (registry.readLateTags) page.addEventListener('DOMContentLoaded', read, { once: true });
  return () => {
    page.removeEventListener('DOMContentLoaded', read);
    registry.readLateTags = undefined;
  };
}
