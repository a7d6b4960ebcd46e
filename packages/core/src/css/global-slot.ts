import { textOf, type TEntry } from '../registry/entry.ts';
import { getEntry, putEntry, removeEntry } from '../registry/registry.ts';
import { compileText } from './compile-text.ts';
import type { TRegistryScope } from './scope.ts';
import type { TStyle } from './style.ts';

/** Global rules stand before the scope's classes, which so beat them whatever came first. */
const globalEntry = (key: string, id: string, rules: string[]): TEntry => ({
  id,
  rules,
  alone: true,
  precedes: (other) => !other.note && other.id.startsWith(`${key}-`),
});

/** Gives the entry `id` its place, before it has rules. */
export function reserveGlobal({ registry, key }: TRegistryScope, id: string): void {
  if (!getEntry(registry, id)) putEntry(registry, globalEntry(key, id, []));
}

/** Makes `style` the rules of the entry `id`, in place. */
export function writeGlobal({ registry, key, useGlobal }: TRegistryScope, id: string, style: TStyle): void {
  const entry = globalEntry(key, id, compileText(style.styles));
  useGlobal(style.next);
  const old = getEntry(registry, id);
  // The server may have sent these very rules.
  if (!old || textOf(old) !== textOf(entry)) putEntry(registry, entry);
}

export const removeGlobal = (scope: TRegistryScope, id: string): void => removeEntry(scope.registry, id);
