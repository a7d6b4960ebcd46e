import { connect } from './connect.ts';
import type { TEntry } from './entry.ts';
import { OWNER_ATTRIBUTE } from './format.ts';
import type { TMirrorOptions } from './mirror.ts';
import type { TTarget } from './options.ts';
import { createRegistry, type TRegistry } from './registry.ts';
import { mirrorAtHome } from './server-tags.ts';

export const DEFAULT_PRE = 'f';

const settings: TMirrorOptions = {};
let registry: TRegistry | undefined;
let disconnect: (() => void) | undefined;

export const pageDocument = (): Document | undefined => (typeof document === 'undefined' ? undefined : document);

/** The styles that modules have made so far. Only a provider's own entries have notes. */
export const moduleEntries = (): TEntry[] => [...(registry?.entries.values() ?? [])].filter(({ note }) => !note);

const ownerIn = (target: TTarget): string =>
  target.querySelector(`[${OWNER_ATTRIBUTE}]`)?.getAttribute(OWNER_ATTRIBUTE) || DEFAULT_PRE;

/**
 * The one registry of the page, or of the process on a server. Styles made outside any provider go here, and so do the
 * shared provider's sheets.
 */
export function sharedRegistry(): TRegistry {
  if (!registry) {
    const page = pageDocument();
    registry = createRegistry();
    if (page) {
      settings.owner = ownerIn(page);
      disconnect = mirrorAtHome(registry, page, settings);
    }
  }
  return registry;
}

/** The shared registry, for the shared provider. That may come after the first style, and still say where rules go. */
export function configureSharedRegistry(options: TMirrorOptions): TRegistry {
  const target = options.target ?? pageDocument();
  registry ??= createRegistry();
  Object.assign(settings, options);
  if (target && (!disconnect || options.target || options.insert || options.prepend)) {
    disconnect?.();
    disconnect = connect(registry, target, settings, true);
  } else settings.onLoss?.();
  return registry;
}
