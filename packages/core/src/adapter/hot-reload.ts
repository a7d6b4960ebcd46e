// For development only. An edited maker is a new function with a new key, so its old sheet would stay, and with it any
// global rule that the edit deleted. After a hot update we remove the sheets that nothing uses, as a reload would.
import { internalsOf } from '../provider/internals.ts';
import type { TSlot } from '../provider/sheet-table.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { removeEntry } from '../registry/registry.ts';
import { pageDocument } from '../registry/shared-registry.ts';

interface THotContext {
  on(event: 'vite:afterUpdate', listener: () => void): void;
}

/** `import.meta`, with the part of Vite's `hot` that we need. */
export type THotMeta = ImportMeta & { hot?: THotContext };

interface TUse {
  provider: IStyleProvider;
  slot: TSlot;
  /** How many mounted components have this resolver. */
  holders: number;
  /** Makes the next component that asks for the resolver register its maker again. */
  uncache(): void;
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

export function trackResolver(resolver: object, provider: IStyleProvider, slot: TSlot, uncache: () => void): void {
  if (!pageDocument()) return;
  const use: TUse = { provider, slot, holders: 0, uncache };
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
  for (const { provider, slot, uncache } of live) {
    const { key } = slot.binding.naming;
    const { registry, table } = internalsOf(provider);
    if (held.has(slot) || table.slots.get(key) !== slot) continue;
    // Directives and code outside components hold nothing, but their names are on elements.
    if (roots.some((root) => root.querySelector(`[class*="${key}-"],[data-${key.toLowerCase()}]`))) continue;
    uncache();
    // A sheet that was switched off must stay so.
    if (!provider.status(key)) continue;
    slot.modes = undefined;
    removeEntry(registry, key);
  }
}

/** Removes the sheets that no component holds, once the framework has applied the update. */
export function dropUnusedSheets(): void {
  const page = pageDocument();
  clearTimeout(timer);
  if (page) timer = setTimeout(dropNow, 0, page);
}
