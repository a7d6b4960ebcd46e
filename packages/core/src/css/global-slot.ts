import { textOf } from '../registry/entry.ts';
import { getEntry, notify, putEntry, removeEntry } from '../registry/registry.ts';
import { compileText } from './compile-text.ts';
import type { TRegistryScope } from './scope.ts';
import type { TStyle } from './style.ts';

/** Gives the entry `id` a place before the scope's classes, which so beat global rules whatever came first. */
export function reserveGlobal({ registry, key }: TRegistryScope, id: string): void {
  if (getEntry(registry, id)) return;
  const entries = [...registry.entries.values()];
  const firstClass = entries.findIndex((entry) => entry.id.startsWith(`${key}-`) && !entry.note);
  if (firstClass < 0) return putEntry(registry, { id, rules: [] });
  entries.splice(firstClass, 0, { id, rules: [] });
  registry.entries.clear();
  for (const entry of entries) registry.entries.set(entry.id, entry);
  notify(registry);
}

/** Makes `style` the rules of the entry `id`, in place. */
export function writeGlobal(scope: TRegistryScope, id: string, style: TStyle): void {
  const rules = compileText(style.styles);
  scope.useGlobal(style.next);
  reserveGlobal(scope, id);
  // The server may have sent these very rules.
  if (textOf(scope.registry.entries.get(id)!) !== rules.join('')) putEntry(scope.registry, { id, rules });
}

export const removeGlobal = (scope: TRegistryScope, id: string): void => removeEntry(scope.registry, id);
