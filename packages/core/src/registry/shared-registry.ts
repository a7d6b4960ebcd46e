import { OWNER_ATTRIBUTE } from './format.ts';
import { createMirror, type TMirror } from './mirror.ts';
import { createRegistry, type TRegistry } from './registry.ts';
import { takeServerTags } from './server-tags.ts';

export const DEFAULT_PRE = 'f';

/** What all copies of the library on a page, or in a server's process, have in common. */
interface TPageState {
  registry?: TRegistry;
  /** The mirror that a style opened, before any provider said where rules go. */
  mirror?: TMirror;
  /** How many copies have a shared provider. Its sheets stay until the last is disposed of. */
  providers?: number;
  /** Stops the registry's tags from being read or written. */
  disconnect?: () => void;
}

const PAGE = Symbol.for('effcss.page.v1');

/** On a root where a provider has joined; see `share-root.ts`. */
export const SHARE_ROOT = Symbol.for('effcss.root.v1');
export type TSharedRoot = Node & { [SHARE_ROOT]?: (mirror: TMirror) => void };

export const pageDocument = (): Document | undefined => (typeof document === 'undefined' ? undefined : document);

export const pageState = (): TPageState => (((pageDocument() ?? globalThis) as { [PAGE]?: TPageState })[PAGE] ??= {});

/**
 * The one registry of the page, or of the process on a server. Styles made outside any provider go here, and so do the
 * shared provider's sheets.
 */
export function sharedRegistry(): TRegistry {
  const state = pageState();
  if (state.registry) return state.registry;
  const registry = (state.registry = createRegistry());
  const page: (Document & TSharedRoot) | undefined = pageDocument();
  if (page) {
    const owner = page.querySelector(`[${OWNER_ATTRIBUTE}]`)?.getAttribute(OWNER_ATTRIBUTE) || DEFAULT_PRE;
    state.mirror = createMirror(registry, page, { owner });
    state.disconnect = takeServerTags(registry, state.mirror, page);
    page[SHARE_ROOT]?.(state.mirror);
  }
  return registry;
}
