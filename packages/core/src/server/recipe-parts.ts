// The rules of recipes as plain data, for code that runs where no response or page can see its provider.
import { HOST, hostOf, type THost } from '../host/host.ts';
import { pageScope } from '../host/page-host.ts';
import type { IStyleProvider } from '../provider/types.ts';
import type { TAnyRecipe } from '../recipes/types.ts';
import { rulesOf, textOf, type TEntry } from '../registry/entry.ts';
import { insertPart, isPart } from '../registry/parts.ts';
import { getEntry, putEntry } from '../registry/registry.ts';

/** A recipe's base, or one of its parts. */
export interface TPartData {
  id: string;
  rules: readonly string[];
}

/** All the classes and entries of one recipe start with this. */
export const stemOf = (name: string): string | undefined => /^r[a-z\d]{10}(?![a-z\d])/.exec(name)?.[0];

/** One object for each entry, which a serializer then sends once. */
const data = /* @__PURE__ */ new WeakMap<TEntry, TPartData>();

function toData(entry: TEntry): TPartData {
  if (!data.has(entry)) data.set(entry, { id: entry.id, rules: rulesOf(entry) });
  return data.get(entry)!;
}

/** Those that a provider has, and those of direct calls, which only the process sees. The base comes first. */
function entriesOf(provider: IStyleProvider, stem: string): TEntry[] {
  const all = [...hostOf(provider).registry.order, ...(pageScope()[HOST]?.registry.order ?? [])];
  return [...new Map(all.filter(({ id }) => id.startsWith(stem)).map((entry) => [entry.id, entry])).values()];
}

/** What has been used of a recipe so far. */
export const usedParts = (provider: IStyleProvider, recipe: TAnyRecipe): TPartData[] =>
  entriesOf(provider, stemOf(String(recipe).slice(1))!).map(toData);

const hasClass = (entry: TEntry, className: string): boolean =>
  textOf(entry)
    .split(`.${className}`)
    .slice(1)
    .some((rest) => !/^[-\w]/.test(rest));

/** Those of one recipe's entries that a class needs. */
export const entriesBehind = (entries: readonly TEntry[], className: string): TEntry[] =>
  entries.filter((entry) => !isPart(entry) || hasClass(entry, className));

/** A class always stands for the same entries, and recipes have a fixed number of classes. */
const byClass = /* @__PURE__ */ new Map<string, TPartData[]>();

/** False for the class of an extracted recipe. The id of a recipe's base is how each of its classes starts. */
function hasBase(provider: IStyleProvider, className: string): boolean {
  const starts = Array.from(className.matchAll(/-|__|$/g), ({ index }) => className.slice(0, index));
  return [hostOf(provider), pageScope()[HOST]].some((host) => starts.some((id) => host?.registry.entries.has(id)));
}

/** What a class needs, if a run-time recipe gave it. */
export function partsBehind(provider: () => IStyleProvider, className: string): TPartData[] {
  const stem = stemOf(className);
  if (!stem || byClass.has(className)) return byClass.get(className) ?? [];
  if (!hasBase(provider(), className)) return [];
  const entries = entriesBehind(entriesOf(provider(), stem), className);
  const parts = entries.map(toData);
  if (entries.some((entry) => hasClass(entry, className))) byClass.set(className, parts);
  return parts;
}

/** Adds to a host those of `parts` that it lacks, each in its place. */
export function receiveParts({ registry }: THost, parts: readonly TPartData[]): void {
  for (const part of parts) {
    if (!getEntry(registry, part.id)) putEntry(registry, { ...part, ...(isPart(part) && { insert: insertPart }) });
  }
}
