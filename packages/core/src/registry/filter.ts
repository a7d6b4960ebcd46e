// Registries that follow a part of another: the rules that a shadow root or a constructed sheet cannot hold.
import { isDocumentWide, isPreamble } from '../compiler/hoist.ts';
import { findTopLevel } from '../compiler/scan.ts';
import { splitRules } from '../compiler/split-rules.ts';
import { needsOwnTag, rulesOf, textOf, type TEntry } from './entry.ts';
import { LAYERS_ID } from './format.ts';
import { createRegistry, notify, putEntry, removeEntry, setEntries, type TRegistry } from './registry.ts';

/** The rules to take from an entry. */
export type TPick = (entry: TEntry) => readonly string[];

/** Gives the registry of what `pick` takes from `source`, and a function that stops it following. */
export function filterRegistry(source: TRegistry, pick: TPick): [TRegistry, () => void] {
  const some = createRegistry();
  const partOf = (entry: TEntry | undefined): TEntry | undefined => {
    const rules = entry && pick(entry);
    if (!rules?.length) return undefined;
    const old = some.entries.get(entry!.id);
    return old && textOf(old) === rules.join('') ? old : { id: entry!.id, rules, alone: entry!.alone };
  };
  const follow = (id?: string): void => {
    if (id === undefined || id === LAYERS_ID) {
      setEntries(
        some,
        source.order.flatMap((entry) => partOf(entry) ?? []),
      );
      return notify(some);
    }
    const part = partOf(source.entries.get(id));
    if (part) putEntry(some, part);
    else removeEntry(some, id);
  };
  follow();
  source.outputs.add(follow);
  return [some, () => void source.outputs.delete(follow)];
}

const imports = /* @__PURE__ */ new WeakMap<TRegistry, TRegistry>();

/** The imports of a registry, each behind the statements that order its layers. All roots share the result. */
export function importsOf(source: TRegistry): TRegistry {
  const pick: TPick = (entry) => {
    const rules = needsOwnTag(entry) ? rulesOf(entry) : [];
    const end = rules.findLastIndex(isPreamble) + 1;
    const layers = source.entries.get(LAYERS_ID);
    return end ? [...(layers ? rulesOf(layers) : []), ...rules.slice(0, end)] : [];
  };
  if (!imports.has(source)) imports.set(source, filterRegistry(source, pick)[0]);
  return imports.get(source)!;
}

const MENTIONS_DOCUMENT_WIDE = /@(property|font-)/i;

/** What only a document can register, inside the conditions and layers that it stands in. */
function documentWideRules(rules: readonly string[]): string[] {
  return rules.flatMap((rule) => {
    if (isDocumentWide(rule)) return rule;
    if (rule[0] !== '@' || !rule.endsWith('}') || !MENTIONS_DOCUMENT_WIDE.test(rule)) return [];
    const bodyStart = findTopLevel(rule, 0, '{') + 1;
    // The empty rule takes up any bare declarations at the end, which `@scope` may have.
    const inner = documentWideRules(splitRules(`${rule.slice(bodyStart, -1)} x{}`));
    return inner.length ? `${rule.slice(0, bodyStart)}${inner.join('')}}` : [];
  });
}

export const documentWidePart: TPick = (entry) =>
  MENTIONS_DOCUMENT_WIDE.test(textOf(entry)) ? documentWideRules(rulesOf(entry)) : [];
