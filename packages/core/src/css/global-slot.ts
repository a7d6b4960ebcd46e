import { textOf, type TEntry } from '../registry/entry.ts';
import { patch } from '../registry/patch.ts';
import { getEntry, putEntry, removeEntry } from '../registry/registry.ts';
import { compileText } from './compile-text.ts';
import type { TRegistryScope } from './scope.ts';
import type { TStyle } from './style.ts';

/** The place of one component's global rules. */
export interface TGlobalSlot {
  /** Shows `style` at once. It is hidden again before the next paint, unless the slot is active by then. */
  write(style: TStyle): void;
  activate(): void;
  /** Hides the rules before the next paint. They keep their place. */
  deactivate(): void;
  close(): void;
}

/** What a mounted slot shows; nothing while it is hidden. */
interface TUser {
  style?: TStyle;
}

interface TGlobals {
  /** By entry id. Hydrated roots may have equal ids, and so share an entry. One that is not here is the server's. */
  users: Map<string, Set<TUser>>;
  /** By the start of an id: tells a running `watchTwins` that a component with that style has mounted. */
  watches: Map<string, () => void>;
}

type TGlobalScope = TRegistryScope & { globals?: TGlobals };

const globalsOf = (scope: TGlobalScope): TGlobals => (scope.globals ??= { users: new Map(), watches: new Map() });

/** Makes `style` the rules of the entry `id`, in place. A new entry goes ahead of `nextId`. */
function putGlobal({ registry, key, useGlobal }: TRegistryScope, id: string, style?: TStyle, nextId?: string): void {
  const entry: TEntry = {
    id,
    rules: style ? compileText(style.styles) : [],
    alone: true,
    // Global rules stand before the scope's classes, which so beat them whatever came first.
    precedes: (other) => other.id === nextId || (!other.note && other.id.startsWith(`${key}-`)),
  };
  useGlobal(style?.next);
  const old = getEntry(registry, id);
  // The server may have sent these very rules.
  if (!old || textOf(old) !== textOf(entry)) putEntry(registry, entry);
}

/** The ids that came with server markup, and that no mounted component has taken. */
function unclaimed(scope: TRegistryScope, start: string): string[] {
  const { served, entries } = scope.registry;
  const { users } = globalsOf(scope);
  return served ? [...entries.keys()].filter((id) => id.startsWith(start) && !users.has(id)) : [];
}

/** The server's id for a hydrating component that it rendered in another tree, or with other styles. */
function staleId(scope: TRegistryScope, start: string, position: string): string | undefined {
  const sent = unclaimed(scope, 'global-').filter((id) => scope.registry.served!.has(id));
  const [here, ambiguous] = sent.filter((id) => id.endsWith(`-${position}`));
  return sent.find((id) => id.startsWith(start)) ?? (ambiguous ? undefined : here);
}

const removesMarkup = ({ target, removedNodes }: MutationRecord): boolean =>
  target.nodeName !== 'STYLE' && [...removedNodes].some((node) => node.nodeName !== 'STYLE');

/**
 * The browser is rendering a style that the server has sent too. If that render takes markup away, it stands in for the
 * server's, whose rules must go. If it only adds, they belong to a part that has not hydrated.
 */
function watchTwins(scope: TRegistryScope, start: string, root: Node): void {
  const { watches } = globalsOf(scope);
  let mounts = 0;
  const stop = (): void => {
    observer.disconnect();
    watches.delete(start);
  };
  const observer = new MutationObserver((records) => {
    if (!records.some(removesMarkup)) return;
    stop();
    // With no mount, an error boundary or a fallback took the markup's place.
    for (const id of unclaimed(scope, start).slice(0, mounts || 1)) removeEntry(scope.registry, id);
  });
  observer.observe(root, { childList: true, subtree: true });
  watches.set(start, () => {
    mounts++;
    queueMicrotask(stop);
  });
}

/**
 * Gives a component's rules their place while it renders. `position` is the same on a server and during hydration.
 * `root` holds the markup, where there is a page.
 */
export function openGlobal(
  scope: TRegistryScope,
  position: string,
  first: TStyle,
  isServerMarkup: boolean,
  root?: Node,
): TGlobalSlot {
  const { registry } = scope;
  const { users, watches } = globalsOf(scope);
  // The hash keeps apart hydrated roots, whose positions may be equal.
  const start = `global-${first.name}-`;
  const id = start + position;
  const user: TUser = {};
  let style = first;
  let isActive = false;
  // Each slot has a tag of its own, and a page may have too many to check them all on each change.
  if (registry.home) registry.home.patch = patch;

  if (isServerMarkup) {
    const stale = getEntry(registry, id) ? undefined : staleId(scope, start, position);
    // A server runs no effect.
    if (!users.has(id)) putGlobal(scope, id, first, stale);
    if (stale) removeEntry(registry, stale);
  } else if (!getEntry(registry, id)) {
    // A browser may throw this render away, so there the rules wait for the commit.
    const [twin] = unclaimed(scope, start);
    users.set(id, new Set());
    putGlobal(scope, id, undefined, twin);
    if (twin && root && !watches.has(start)) watchTwins(scope, start, root);
  }

  const show = (next?: TStyle): void => {
    const all = users.get(id);
    if (!all?.has(user) || user.style?.name === next?.name) return;
    user.style = next;
    putGlobal(scope, id, next ?? [...all].find((other) => other.style)?.style);
  };
  const settle = (): void => queueMicrotask(() => show(isActive ? style : undefined));

  return {
    write(next) {
      const all = users.get(id) ?? new Set();
      if (!all.has(user) && !isServerMarkup) watches.get(start)?.();
      users.set(id, all.add(user));
      style = next;
      show(style);
      if (!isActive) settle();
    },
    activate() {
      isActive = true;
      show(style);
    },
    deactivate() {
      isActive = false;
      settle();
    },
    close() {
      const all = users.get(id);
      if (all && all.size > 1) show();
      all?.delete(user);
      if (all?.size) return;
      user.style = undefined;
      users.delete(id);
      removeEntry(registry, id);
    },
  };
}
