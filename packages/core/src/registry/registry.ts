import type { TEntry } from './entry.ts';

/** Hears that the entry `id` was added, replaced or removed. With no id, anything may have changed. */
export type TOutput = (id?: string) => void;

/** Which rules a page or a request has, in order of first use. */
export interface TRegistry {
  readonly entries: Map<string, TEntry>;
  readonly outputs: Set<TOutput>;
  /** Set while server tags may still be streaming in; reads those that have come. */
  readLateTags?: () => void;
}

export const createRegistry = (): TRegistry => ({ entries: new Map(), outputs: new Set() });

export function notify(registry: TRegistry, id?: string): void {
  for (const output of registry.outputs) output(id);
}

/** The entry `id`, whether it was put here or came from the server. */
export function getEntry(registry: TRegistry, id: string): TEntry | undefined {
  return registry.entries.get(id) ?? (registry.readLateTags?.(), registry.entries.get(id));
}

/** Adds an entry at the end, or replaces the one with its id in place. */
export function putEntry(registry: TRegistry, entry: TEntry): void {
  registry.entries.set(entry.id, entry);
  notify(registry, entry.id);
}

export function removeEntry(registry: TRegistry, id: string): void {
  if (registry.entries.delete(id)) notify(registry, id);
}
