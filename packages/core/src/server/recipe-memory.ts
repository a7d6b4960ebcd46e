// A module that is first imported during a request calls its recipes on that request's host, and keeps the classes for
// later ones. So the rules that requests have made are remembered, for any page that turns out to have their classes.
import type { THost } from '../host/host.ts';
import type { TEntry } from '../registry/entry.ts';
import { getEntry, putEntry } from '../registry/registry.ts';
import { entriesBehind, stemOf } from './recipe-parts.ts';

const MAX_RECIPES = 2000;

export interface TRecipeMemory {
  /** Remembers the recipes that a host gets from now on. */
  follow(host: THost): void;
  /** Gives a host the rules of a class, if a recipe made it. */
  bring(host: THost, className: string): void;
}

export function createRecipeMemory(): TRecipeMemory {
  /** The entries of each recipe by id, with the recipe that was used last at the end. */
  const recipes = new Map<string, Map<string, TEntry>>();

  const use = (stem: string): Map<string, TEntry> => {
    const entries = recipes.get(stem) ?? new Map();
    recipes.delete(stem);
    recipes.set(stem, entries);
    if (recipes.size > MAX_RECIPES) recipes.delete(recipes.keys().next().value!);
    return entries;
  };

  return {
    follow({ registry }) {
      registry.outputs.add((id = '') => {
        const stem = stemOf(id);
        const entry = registry.entries.get(id);
        if (stem && entry) use(stem).set(id, entry);
      });
    },
    bring({ registry }, className) {
      const stem = stemOf(className);
      if (!stem || !recipes.has(stem)) return;
      for (const entry of entriesBehind([...use(stem).values()], className)) {
        if (!getEntry(registry, entry.id)) putEntry(registry, entry);
      }
    },
  };
}
