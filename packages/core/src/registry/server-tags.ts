import type { TEntry } from './entry.ts';
import { ENTRIES_ATTRIBUTE, ENTRY_SEPARATOR, OWNER_ATTRIBUTE } from './format.ts';
import { createMirror, type TMirror, type TMirrorOptions } from './mirror.ts';
import { documentOf, type TTarget } from './options.ts';
import type { TRegistry } from './registry.ts';

/** Marks a tag as taken, in a way that other copies of the library can see. */
const CLAIMED = Symbol.for('effcss.claimed');

type TServerTag = HTMLStyleElement & { [CLAIMED]?: boolean };

/** Takes the free server tags of `owner` in `target` into a registry and its mirror, with no parsing. */
function readServerTags(registry: TRegistry, mirror: TMirror, target: TTarget, owner?: string): void {
  let needsRebuild = false;
  const ids: string[] = [];
  for (const tag of target.querySelectorAll<TServerTag>(`style[${ENTRIES_ATTRIBUTE}]`)) {
    if (tag[CLAIMED] || tag.getAttribute(OWNER_ATTRIBUTE) !== owner) continue;
    tag[CLAIMED] = true;
    const texts = tag.textContent.split(ENTRY_SEPARATOR);
    const entries = new Map<string, TEntry>();
    for (const [index, label] of tag.getAttribute(ENTRIES_ATTRIBUTE)!.split(' ').entries()) {
      const [id, note] = label.split(':') as [string, string?];
      const entry = { id, note, text: texts[index] ?? '', fromServer: true };
      const known = registry.entries.get(id);
      // An entry in two places: the server sent it again after a change, or the browser was quicker than the stream.
      if (known) needsRebuild = true;
      if (!known || known.fromServer) registry.entries.set(id, entry);
      entries.set(id, entry);
      ids.push(id);
    }
    mirror.adopt({ tag, entries, closed: true });
    // A tag with no sheet was blocked by a CSP.
    if (!tag.sheet && tag.getRootNode() === tag.ownerDocument) needsRebuild = true;
  }
  for (const output of registry.outputs) if (output !== mirror.update) for (const id of ids) output(id);
  if (needsRebuild) mirror.update();
}

/** Mirrors a registry in the target that it belongs to, and takes over the server's tags there. Returns the undo. */
export function mirrorAtHome(registry: TRegistry, target: TTarget, options: TMirrorOptions): () => void {
  const mirror = createMirror(registry, target, options);
  // A router that replaces the head brings the next page's tags with it.
  const read = (options.onLoss = () => {
    registry.readLateTags = documentOf(target).readyState === 'loading' ? read : undefined;
    readServerTags(registry, mirror, target, options.owner);
  });
  read();
  // The stream may yet bring a sheet that the browser has added itself.
  documentOf(target).addEventListener('DOMContentLoaded', read);
  return () => {
    documentOf(target).removeEventListener('DOMContentLoaded', read);
    registry.readLateTags = undefined;
    mirror.close();
  };
}
