import { HOST } from '../host/host.ts';
import { pageScope } from '../host/page-host.ts';
import { putEntry, removeEntry, type TRegistry } from '../registry/registry.ts';
import { EMOTION_ATTRIBUTE } from './emotion-tags.ts';

/** An id of `injectGlobal` ends with its hash; a component's has its position after that. */
const COMPONENT_GLOBAL = /^global-.*-/;

/**
 * A module's `css()` may have taken the server's tags before their cache was made. The cache gets their entries too,
 * which stay where they are on the page, and it alone keeps those that its components may change.
 */
export function inheritTags(registry: TRegistry, key: string): void {
  const shared = pageScope()[HOST]?.registry;
  const chunks = shared?.home?.chunks.filter(({ tag }) => tag?.getAttribute(EMOTION_ATTRIBUTE) === key) ?? [];
  for (const entry of chunks.flatMap(({ entries }) => entries)) {
    (registry.served ??= new Map()).set(entry.id, entry);
    putEntry(registry, entry);
    if (COMPONENT_GLOBAL.test(entry.id)) removeEntry(shared!, entry.id);
  }
}
