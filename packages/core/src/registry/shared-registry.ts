import { connect } from './connect.ts';
import type { TEntry } from './entry.ts';
import { OWNER_ATTRIBUTE } from './format.ts';
import type { TMirrorOptions } from './mirror.ts';
import { createRegistry, type TRegistry } from './registry.ts';

export const DEFAULT_PRE = 'f';

const settings: TMirrorOptions = {};
let registry: TRegistry | undefined;
let disconnect: (() => void) | undefined;

export const pageDocument = (): Document | undefined => (typeof document === 'undefined' ? undefined : document);

/** The styles that modules have made so far. Only a provider's own entries have notes. */
export const moduleEntries = (): TEntry[] => [...(registry?.entries.values() ?? [])].filter(({ note }) => !note);

/**
 * The one registry of the page, or of the process on a server. Styles made outside any provider go here, and so do the
 * shared provider's sheets. That provider may come after the first style, so it can still say where the rules go.
 */
export function sharedRegistry(options?: TMirrorOptions): TRegistry {
  if (registry && !options) return registry;
  registry ??= createRegistry();
  const moves = options?.target || options?.insert || options?.prepend;
  Object.assign(settings, options);
  const target = settings.target ?? pageDocument();
  if (target && (moves || !disconnect)) {
    settings.owner ??= target.querySelector(`[${OWNER_ATTRIBUTE}]`)?.getAttribute(OWNER_ATTRIBUTE) || DEFAULT_PRE;
    disconnect?.();
    disconnect = connect(registry, target, settings, true);
  } else if (options) settings.onLoss?.();
  return registry;
}
