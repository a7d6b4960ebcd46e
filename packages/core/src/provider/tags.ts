import type { TEntry } from '../registry/entry.ts';
import type { TRegistry } from '../registry/registry.ts';
import { toStyleTags, type TTag } from '../registry/serialize.ts';
import { moduleEntries } from '../registry/shared-registry.ts';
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
  let flushedState: string | undefined;

  const toTags = (entries: Iterable<TEntry>, isNews: (state: string) => boolean): TTag[] => {
    const state = getState();
    const tags = toStyleTags(Array.from(entries, forResponse), state.pre, options.nonce);
    const stateTag = options.noscript ? undefined : toStateTag(state, options.nonce);
    return stateTag && isNews(stateTag.text) ? [...tags, stateTag] : tags;
  };

  // A module's class is a plain string, so no provider sees it used: every response gets them all.
  const entries = (): TEntry[] => [
    ...moduleEntries().filter(({ id }) => !registry.entries.has(id)),
    ...registry.entries.values(),
  ];

  return {
    all: () => toTags(entries(), () => true),
    flush() {
      const fresh = entries().filter((entry) => flushed.get(entry.id) !== entry);
      for (const entry of fresh) flushed.set(entry.id, entry);
      return toTags(fresh, (state) => flushedState !== (flushedState = state));
    },
  };
}
