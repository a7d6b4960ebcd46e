// Finds the statements that may change a module's values, since those must run too.
import type { TModule, TUnit } from './types.ts';

/** False for a declaration that runs nothing as the module loads, such as a function. */
export const acts = ({ hasCalls, declares }: TUnit): boolean => hasCalls || !declares.length;

const declarersByModule = new WeakMap<TModule, Map<string, TUnit[]>>();

export function declarersOf(module: TModule, name: string): TUnit[] {
  if (!declarersByModule.has(module)) {
    const declarers = new Map<string, TUnit[]>();
    for (const unit of module.units) {
      for (const each of unit.declares) declarers.set(each, [...(declarers.get(each) ?? []), unit]);
    }
    declarersByModule.set(module, declarers);
  }
  return declarersByModule.get(module)!.get(name) ?? [];
}

/** A unit, and all whose code it could run. */
function reachOf(module: TModule, unit: TUnit): TUnit[] {
  const reached = new Set([unit]);
  for (const { references } of reached) {
    for (const { name } of references)
      for (const next of declarersOf(module, name)) if (!next.isImmutable) reached.add(next);
  }
  return [...reached];
}

const writersByModule = new WeakMap<TModule, Map<string, Set<TUnit>>>();

function findWriters(module: TModule): Map<string, Set<TUnit>> {
  const writers = new Map<string, Set<TUnit>>();
  const add = (name: string, unit: TUnit): void => {
    const [declarer] = declarersOf(module, name);
    if (declarer?.isImmutable || writers.get(name)?.has(unit)) return;
    writers.set(name, (writers.get(name) ?? new Set<TUnit>()).add(unit));
    for (const held of declarer?.holds ?? []) add(held, unit);
  };
  for (const unit of module.units.filter(acts)) {
    for (const { writes, references } of reachOf(module, unit)) {
      for (const { name } of unit.changesIndirectly ? references : writes) add(name, unit);
    }
  }
  return writers;
}

/** The units that may change the value of `name` as the module loads. */
export function writersOf(module: TModule, name: string): TUnit[] {
  if (!writersByModule.has(module)) writersByModule.set(module, findWriters(module));
  return [...(writersByModule.get(module)!.get(name) ?? [])];
}

/** All that the function `name` could run. */
export const reachOfName = (module: TModule, name: string): TUnit[] =>
  declarersOf(module, name).flatMap((unit) => reachOf(module, unit));
