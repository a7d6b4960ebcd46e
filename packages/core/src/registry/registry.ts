import type { TEntry } from './entry.ts';
import type { TMirror } from './mirror.ts';

/** Hears that the entry `id` was added, replaced or removed at `index`. With no id, anything may have changed. */
export type TOutput = (id?: string, index?: number) => void;

/** Which rules a page or a request has. */
export interface TRegistry {
  readonly entries: Map<string, TEntry>;
  /** The same entries in the order of the cascade. */
  order: TEntry[];
  readonly outputs: Set<TOutput>;
  /** Changes when an entry leaves. A caller that has seen this one knows that its entries are still here. */
  stamp: object;
  /** In a browser: what the server last sent under each id, whatever has taken its place since. */
  served?: Map<string, TEntry>;
  /** In a browser: the mirror that takes the server's tags. */
  home?: TMirror;
  /** The entries that are switched off. */
  parked?: Map<string, TEntry>;
  /** Set while server tags may still be streaming in; reads those that have come. */
  readLateTags?: () => void;
  /** Called ahead of each `putEntry`, to put what the entry needs. */
  prepare?: (entry: TEntry) => void;
}

export const createRegistry = (): TRegistry => ({ entries: new Map(), order: [], outputs: new Set(), stamp: {} });

export function notify(registry: TRegistry, id?: string, index?: number): void {
  for (const output of registry.outputs) output(id, index);
}

/** The entry `id`, whether it was put here or came from the server. */
export function getEntry(registry: TRegistry, id: string): TEntry | undefined {
  if (!registry.entries.has(id)) registry.readLateTags?.();
  return registry.entries.get(id);
}

/** Where a new entry goes, or -1 for the end. The parts of an entry follow it, in the order of their ids. */
function indexFor({ entries, order }: TRegistry, { id, precedes }: TEntry): number {
  if (precedes) return order.findIndex(precedes);
  const prefix = id.slice(0, id.indexOf('.') + 1);
  let low = prefix ? order.lastIndexOf(entries.get(prefix.slice(0, -1))!) + 1 : 0;
  for (let high = order.length; low && low < high;) {
    const middle = (low + high) >> 1;
    const other = order[middle]!.id;
    if (other < id && other > prefix) low = middle + 1;
    else high = middle;
  }
  return low || -1;
}

/** Adds an entry, or replaces the one with its id in place, and tells nobody. Gives its index. */
export function placeEntry(registry: TRegistry, entry: TEntry): number {
  const { entries, order } = registry;
  const old = entries.get(entry.id);
  const index = old ? order.indexOf(old) : indexFor(registry, entry);
  entries.set(entry.id, entry);
  if (index < 0) return order.push(entry) - 1;
  order.splice(index, old ? 1 : 0, entry);
  return index;
}

export function putEntry(registry: TRegistry, entry: TEntry): void {
  registry.prepare?.(entry);
  notify(registry, entry.id, placeEntry(registry, entry));
}

/** Leaves the registry with just `order`, and tells nobody. */
export function setEntries(registry: TRegistry, order: TEntry[]): void {
  registry.order = order;
  registry.stamp = {};
  registry.entries.clear();
  for (const entry of order) registry.entries.set(entry.id, entry);
}

export function removeEntry(registry: TRegistry, id: string): void {
  const index = registry.order.indexOf(registry.entries.get(id)!);
  if (index < 0) return;
  registry.entries.delete(id);
  registry.stamp = {};
  registry.order.splice(index, 1);
  notify(registry, id, index);
}
