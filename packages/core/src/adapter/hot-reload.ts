// For development only. An edited maker is a new function with a new key, so its old sheet would stay, and with it any
// global rule that the edit deleted. After a hot update we remove the sheets that nothing uses, as a reload would.
import type { THost } from '../host/host.ts';
import { pageDocument } from '../host/page-host.ts';
import { partsOf } from '../makers/lazy/make-whole.ts';
import { tableOf, type TSlot } from '../makers/sheet-table.ts';
import { removeEntry } from '../registry/registry.ts';
import { isOn } from '../registry/switchboard.ts';

interface THotContext {
  on(event: 'vite:afterUpdate', listener: () => void): void;
}

/** `import.meta`, with the part of Vite's `hot` that we need. */
export type THotMeta = ImportMeta & { hot?: THotContext };

interface TUse {
  host: THost;
  slot: TSlot;
  /** How many mounted components have this resolver. */
  holders: number;
}

const PRUNE_EVERY = 1000;

const useOf = /* @__PURE__ */ new WeakMap<object, TUse>();
const uses = /* @__PURE__ */ new Set<WeakRef<TUse>>();
const watched = /* @__PURE__ */ new WeakSet<THotContext>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** The uses whose resolvers still exist. Forgets the others. */
function liveUses(): TUse[] {
  for (const ref of uses) if (!ref.deref()) uses.delete(ref);
  return Array.from(uses, (ref) => ref.deref()!);
}

export function trackResolver(resolver: object, host: THost, slot: TSlot): void {
  if (!pageDocument()) return;
  const use: TUse = { host, slot, holders: 0 };
  useOf.set(resolver, use);
  if (uses.add(new WeakRef(use)).size % PRUNE_EVERY === 0) liveUses();
}

/** Keeps a resolver's sheet through hot updates, until the result is called. With `hot`, also listens for those. */
export function holdSheet(resolver: object, hot?: THotContext): () => void {
  if (hot && !watched.has(hot)) {
    watched.add(hot);
    hot.on('vite:afterUpdate', dropUnusedSheets);
  }
  const use = useOf.get(resolver);
  if (!use) return () => {};
  use.holders++;
  return () => {
    use.holders--;
  };
}

function rootsIn(root: ParentNode): ParentNode[] {
  return [
    root,
    ...Array.from(root.querySelectorAll('*'), ({ shadowRoot }) => (shadowRoot ? rootsIn(shadowRoot) : [])).flat(),
  ];
}

function dropNow(page: Document): void {
  const live = liveUses();
  const held = new Set(live.filter(({ holders }) => holders).map(({ slot }) => slot));
  const roots = rootsIn(page);
  for (const { host, slot } of live) {
    const { key } = slot.binding.naming;
    if (held.has(slot) || tableOf(host).slots.get(key) !== slot) continue;
    // Directives and code outside components hold nothing, but their names are on elements.
    if (roots.some((root) => root.querySelector(`[class*="${key}-"],[data-${key.toLowerCase()}]`))) continue;
    // The next component that asks for a resolver registers the maker again.
    slot.a = slot.c = undefined;
    // A sheet that was switched off must stay so.
    if (!isOn(host.registry, key)) continue;
    slot.modes = undefined;
    for (const { id } of partsOf(host.registry, key)) removeEntry(host.registry, id);
    removeEntry(host.registry, key);
  }
}

/** Removes the sheets that no component holds, once the framework has applied the update. */
export function dropUnusedSheets(): void {
  const page = pageDocument();
  clearTimeout(timer);
  if (page) timer = setTimeout(dropNow, 0, page);
}
