import type { TEntry } from '../registry/entry.ts';
import { LAYERS_ID } from '../registry/format.ts';
import { moduleEntries, readModuleEntries } from '../registry/module-entries.ts';
import type { TRegistry } from '../registry/registry.ts';
import { toStyleTags, type TTag } from '../registry/serialize.ts';
import { toStateTag, type TPageState } from './page-state.ts';
import type { TProviderOptions } from './types.ts';

export interface TTags {
  /** Every tag. Reading changes nothing. */
  all(): TTag[];
  /** The tags for what is new or changed since the last call. */
  flush(): TTag[];
}

export function createTags(
  registry: TRegistry,
  getState: () => TPageState,
  options: TProviderOptions,
  forResponse: (entry: TEntry) => TEntry,
): TTags {
  const flushed = new Map<string, TEntry>();
  const newModuleEntries = readModuleEntries();
  /** The ids that have changed at the end since the last flush; nothing once any other has. */
  let changed: Set<string> | undefined;
  let flushedState: string | undefined;

  const noteChange = (id?: string, index?: number): void => {
    if (index === registry.order.length - 1) changed?.add(id!);
    else changed = undefined;
  };

  // A module's class is a plain string, so no provider sees it used: every response gets them all.
  const withModules = (own: readonly TEntry[], ofModules: readonly TEntry[]): TEntry[] => {
    const start = own[0]?.id === LAYERS_ID ? 1 : 0;
    return [...own.slice(0, start), ...ofModules.filter(({ id }) => !registry.entries.has(id)), ...own.slice(start)];
  };

  const toTags = (entries: readonly TEntry[], sentState?: string): [TTag[], string] => {
    const state = getState();
    const tags = toStyleTags(entries.map(forResponse), state.pre, options.nonce);
    const stateTag = toStateTag(state, options.nonce);
    return [options.noscript || stateTag.text === sentState ? tags : [...tags, stateTag], stateTag.text];
  };

  return {
    all: () => toTags(withModules(registry.order, moduleEntries()))[0],
    flush() {
      const own = changed ? [...changed].flatMap((id) => registry.entries.get(id) ?? []) : registry.order;
      const fresh = withModules(own, newModuleEntries()).filter((entry) => flushed.get(entry.id) !== entry);
      for (const entry of fresh) flushed.set(entry.id, entry);
      changed = new Set();
      registry.outputs.add(noteChange);
      const [tags, state] = toTags(fresh, flushedState);
      flushedState = state;
      return tags;
    },
  };
}
