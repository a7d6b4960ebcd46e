// A host as the tags of a response: its rules, then its state.
import { stateOf, type THost } from '../host/host.ts';
import { moduleEntries, readModuleEntries } from '../host/module-entries.ts';
import { PAGE_STATE_VERSION, toStateTag, type TPageState } from '../host/page-state.ts';
import { settingsOf } from '../host/settings.ts';
import { sharedValues } from '../host/shared-values.ts';
import type { TEntry } from '../registry/entry.ts';
import { LAYERS_ID } from '../registry/format.ts';
import { isPart } from '../registry/parts.ts';
import { createRegistry, placeEntry } from '../registry/registry.ts';
import { toHtml, toStyleTags, type TTag } from '../registry/serialize.ts';
import { tokenSupport } from '../theme/built-tokens.ts';
import type { TTheming } from '../theme/theming.ts';

/** What a response has been sent. */
interface TFlushed {
  entries: Map<string, TEntry>;
  state?: string;
  /** The ids that have changed at the end of the registry since; nothing once any other has. */
  changed?: Set<string>;
  newModuleEntries(): TEntry[];
}

const themingIn = (host: THost): TTheming | undefined => host.features.theming as TTheming | undefined;

export function pageStateOf(host: THost): TPageState {
  const { pre, mode, min, inherited, build } = settingsOf(host);
  const { persist = inherited.persist } = host.options;
  const theming = themingIn(host);
  const built = new Map(build?.themes);
  const themes = [...(theming?.themes ?? [])].filter(
    ([name, values]) => values !== built.get(name) && (name || Object.keys(values).length),
  );
  const choice = { ...theming?.preset, ...theming?.chooser?.chosen };
  return {
    v: PAGE_STATE_VERSION,
    pre,
    mode,
    min,
    ...(persist && { persist }),
    ...(themes[0] && { themes }),
    ...choice,
  };
}

function stateTags(host: THost): TTag[] {
  const { nonce, noscript } = host.options;
  const theming = themingIn(host);
  const tags = theming
    ? [...(theming.output.presetTags?.(theming) ?? []), ...(tokenSupport()?.tagsOf(theming) ?? [])]
    : [];
  return noscript ? tags : [...tags, toStateTag(pageStateOf(host), nonce)];
}

/** A module's class is a plain string, so no host sees it used: every response gets them all. */
function withModules({ registry }: THost, own: readonly TEntry[], ofModules: readonly TEntry[]): TEntry[] {
  const start = own[0]?.id === LAYERS_ID ? 1 : 0;
  const others = ofModules.filter(({ id }) => !registry.entries.has(id));
  const all = [...own.slice(0, start), ...others, ...own.slice(start)];
  if (!own.length || !others.some(isPart)) return all;
  // A recipe that is called both directly and on this host has parts on both sides.
  const merged = createRegistry();
  for (const entry of [...all.filter((each) => !isPart(each)), ...all.filter(isPart)]) placeEntry(merged, entry);
  return merged.order;
}

function styleTags(host: THost, entries: readonly TEntry[]): TTag[] {
  const theming = themingIn(host);
  const forResponse = (entry: TEntry): TEntry => theming?.output.forResponse?.(theming, entry) ?? entry;
  return toStyleTags(entries.map(forResponse), settingsOf(host).pre, host.options.nonce);
}

/** Every tag, whatever was flushed. */
export function allTags(host: THost): TTag[] {
  sharedValues()?.complete(host);
  return [...styleTags(host, withModules(host, host.registry.order, moduleEntries())), ...stateTags(host)];
}

function startFlushing({ registry }: THost): TFlushed {
  const flushed: TFlushed = { entries: new Map(), newModuleEntries: readModuleEntries() };
  registry.outputs.add((id, index) => {
    if (index === registry.order.length - 1) flushed.changed?.add(id!);
    else flushed.changed = undefined;
  });
  return flushed;
}

/** The tags for what is new or changed since the last call. */
export function flushTags(host: THost): TTag[] {
  sharedValues()?.complete(host);
  const { entries, order } = host.registry;
  const flushed = stateOf(host, 'flushed', startFlushing);
  const own = flushed.changed ? [...flushed.changed].flatMap((id) => entries.get(id) ?? []) : order;
  const fresh = withModules(host, own, flushed.newModuleEntries()).filter(
    (entry) => flushed.entries.get(entry.id) !== entry,
  );
  for (const entry of fresh) flushed.entries.set(entry.id, entry);
  const state = stateTags(host);
  const isNewState = flushed.state !== toHtml(state);
  flushed.state = toHtml(state);
  flushed.changed = new Set();
  return [...styleTags(host, fresh), ...(isNewState ? state : [])];
}
