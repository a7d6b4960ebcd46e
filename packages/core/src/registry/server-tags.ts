import { ENTRIES_ATTRIBUTE, ENTRY_SEPARATOR, OWNER_ATTRIBUTE } from './format.ts';
import type { TMirror } from './mirror.ts';
import type { TTarget } from './options.ts';
import { notify, type TRegistry } from './registry.ts';

/** Marks a tag as taken, in a way that other copies of the library can see. */
const CLAIMED = Symbol.for('effcss.claimed');

type TServerTag = HTMLStyleElement & { [CLAIMED]?: boolean };

/** Takes the free server tags of `owner` in `target` into a registry and its mirror, with no parsing. */
export function readServerTags(registry: TRegistry, mirror: TMirror, target: TTarget, owner: string): void {
  let needsRebuild = false;
  for (const tag of target.querySelectorAll<TServerTag>(`style[${ENTRIES_ATTRIBUTE}]`)) {
    if (tag[CLAIMED] || tag.getAttribute(OWNER_ATTRIBUTE) !== owner) continue;
    tag[CLAIMED] = true;
    const texts = tag.textContent.split(ENTRY_SEPARATOR);
    const parts = new Map<string, string>();
    const added: string[] = [];
    for (const [index, label] of tag.getAttribute(ENTRIES_ATTRIBUTE)!.split(' ').entries()) {
      const [id, note] = label.split(':') as [string, string?];
      const text = texts[index] ?? '';
      const known = registry.entries.get(id);
      // An entry in two places: the server sent it again after a change, or the browser was quicker than the stream.
      if (mirror.has(id)) needsRebuild = true;
      if (!known || fromServer.has(known)) {
        const entry = { id, note, text };
        fromServer.add(entry);
        registry.entries.set(id, entry);
        added.push(id);
      }
      parts.set(id, text);
    }
    mirror.adopt(tag, parts);
    // A tag with no sheet was blocked by a CSP.
    if (!tag.sheet && tag.getRootNode() === tag.ownerDocument) needsRebuild = true;
    for (const output of registry.outputs) if (output !== mirror.update) added.forEach((id) => output(id));
  }
  if (needsRebuild) notify(registry);
}

const fromServer = /* @__PURE__ */ new WeakSet<object>();
