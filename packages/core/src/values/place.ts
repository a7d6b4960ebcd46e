// Puts values on the hosts that use them.
import { HOST, stateOf, type THost } from '../host/host.ts';
import { pageHost, pageScope } from '../host/page-host.ts';
import type { TSettings } from '../host/settings.ts';
import { textOf, type TEntry } from '../registry/entry.ts';
import { isShadowRoot } from '../registry/options.ts';
import { getEntry, putEntry } from '../registry/registry.ts';
import { THEME_NOTE, themeKey } from '../theme/attributes.ts';
import type { TTheming } from '../theme/theming.ts';
import { idsIn } from './names.ts';
import type { TTable } from './table.ts';

/** Requests share their entries, so each is searched once. */
const mentions = /* @__PURE__ */ new WeakMap<TEntry, string[]>();

function idsOf(entry: TEntry): string[] {
  if (!mentions.has(entry)) mentions.set(entry, idsIn(textOf(entry)));
  return mentions.get(entry)!;
}

/** Reading the settings would fix them, and a page's provider may be yet to come. */
const settingsIn = ({ features }: THost): TSettings | undefined => features.settings as TSettings | undefined;

const targetOf = (host: THost): TSettings['target'] => settingsIn(host)?.target;

/** A provider that is disposed of takes its themes off a shared host, where modules' styles stay and need tokens. */
function keepTokens(table: TTable, host: THost): Set<string> {
  const { registry } = host;
  const ids = new Set<string>();
  registry.outputs.add((changed) => {
    if (changed || [...ids].every((id) => registry.entries.has(id))) return;
    ids.clear();
    bringAll(table, host, registry.order.flatMap(idsOf));
  });
  return ids;
}

export function bringAll(table: TTable, host: THost, ids: readonly string[]): void {
  for (const id of ids) {
    const value = table.values.get(id);
    if (!value || getEntry(host.registry, id)) continue;
    if (value.data.themes) {
      stateOf(host, 'tokens', () => keepTokens(table, host)).add(id);
      // A shadow root with no themes of its own inherits its tokens.
      const root = host.options.target?.getRootNode();
      if (root && isShadowRoot(root) && !host.features.theming) bringAll(table, pageHost(), [id]);
    }
    // This brings the values that it mentions in turn.
    putEntry(host.registry, value.entryFor(host));
  }
}

const isThemeSheet = ({ note, alone }: TEntry): boolean => note === THEME_NOTE && !!alone;

export function bringMentioned(table: TTable, host: THost, entry: TEntry): void {
  // A server compiles its themes only for a response, and `complete` looks at them then.
  if (isThemeSheet(entry) && !targetOf(host)) return;
  const ids = idsOf(entry);
  bringAll(table, host, ids.includes(entry.id) ? ids.filter((id) => id !== entry.id) : ids);
}

export function complete(table: TTable, host: THost): void {
  // The styles of modules are in every response, and their tokens must have its prefix and theme.
  const ofModules = pageScope()[HOST]?.features.tokens as Set<string> | undefined;
  bringAll(table, host, [...(ofModules ?? [])]);
  const themeSheet = host.registry.entries.get(themeKey(settingsIn(host)?.pre ?? ''));
  if (themeSheet) bringAll(table, host, idsOf(themeSheet));
  const { clock = 0 } = host;
  if (targetOf(host) || clock === table.clock) return;
  host.clock = table.clock;
  // Nothing says who read a value, so every request that was open at the time gets it.
  for (const [id, time] of table.reads) if (time > clock) bringAll(table, host, [id]);
}

function renew(table: TTable, host: THost, isNewCss?: boolean): void {
  const { entries, served } = host.registry;
  for (const [id, value] of table.values) {
    const old = value.data.themes && entries.get(id);
    if (!old || (old === served?.get(id) && !isNewCss)) continue;
    const entry = value.entryFor(host);
    if (textOf(entry) !== textOf(old)) putEntry(host.registry, entry);
  }
}

export function follow(table: TTable, { host, themes, preset }: TTheming, isNewCss?: boolean): boolean {
  // The rules of a preset theme must give way to every other, also to those that only tokens declare.
  const missing = preset.theme ? [...table.themes].filter((name) => !themes.has(name)) : [];
  for (const name of missing) themes.set(name, {});
  const hasMore = missing.length > 0;
  renew(table, host, isNewCss || hasMore);
  const target = targetOf(host);
  if (target) {
    // With no provider of its own, the page's host follows those of its document.
    const page = pageScope()[HOST];
    if (page && !page.features.theming) renew(table, page, isNewCss || hasMore);
    table.watch?.(target.getRootNode());
  }
  return hasMore;
}
