// What only extracted calls used has done its work, and leaves the bundle with them.
import { hasCoreInside, isInKit } from '../kit-files.ts';
import { isInstalled } from '../paths.ts';
import { hasScript } from '../read/script.ts';
import { isWithin } from '../read/syntax.ts';
import type { TModule, TRange, TRequest, TUnit } from '../read/types.ts';
import { acts, declarersOf, writersOf } from '../read/writers.ts';
import { isStylesheet } from '../run/foreign.ts';
import type { TGraph, TNode } from '../run/graph.ts';
import type { TPlan } from '../run/plan.ts';
import type { TReplacement } from './replacement.ts';
import type { TEdit } from './rewrite.ts';
import { quote } from './values.ts';

interface TUnused {
  units: TUnit[];
  /** The imports that were used and no longer are. */
  requests: TRequest[];
}

/** @param ran the units of `module` that were evaluated */
function findUnused(module: TModule, replaced: readonly TRange[], ran: ReadonlySet<TUnit>): TUnused {
  // A template may use any name.
  if (module.isComponent) return { units: [], requests: [] };
  const isRemovable = (unit: TUnit): boolean =>
    ran.has(unit) &&
    (unit.prefix ? !!unit.value : unit.declares.length > 0) &&
    !unit.writes.length &&
    !writersOf(module, unit.declares[0]!).length;
  const used = new Set<unknown>(Array.from(module.exports.values(), ({ target }) => target));
  const kept = new Set(module.units.filter((unit) => !isRemovable(unit) || used.has(unit.declares[0])));
  for (const { references } of kept) {
    for (const { name, start } of references) {
      if (used.has(name) || replaced.some((range) => isWithin(start, range))) continue;
      used.add(name);
      for (const unit of declarersOf(module, name)) kept.add(unit);
    }
  }
  const wasUsed = new Set(module.units.flatMap(({ references }) => references.map(({ name }) => name)));
  return {
    units: module.units.filter((unit) => !kept.has(unit)),
    requests: module.requests.filter(
      // JSX may use a default or a namespace import without naming it.
      ({ locals = [] }) =>
        locals.some((name) => wasUsed.has(name)) && !locals.some((name) => used.has(name) || name === 'React'),
    ),
  };
}

/** True when loading `node` could do nothing but serve the calls that were evaluated. */
function isOnlyHelper(node: TNode, plans: readonly TPlan[], seen = new Set<TNode>()): boolean {
  const { module, id, links } = node;
  // Such a kit makes its themes known in a way that a run cannot hear.
  if (module ? hasCoreInside(module) : !id.endsWith('.json') && isInKit(id)) return false;
  if (!module) return isInstalled(id) || !(hasScript(id) || isStylesheet(id));
  if (seen.has(node) || isInstalled(id)) return true;
  seen.add(node);
  const hasRun = (unit: TUnit): boolean => plans.some((plan) => plan.get(node)?.units.has(unit));
  return (
    module.calls.every(({ form }) => form === 'nested') &&
    module.units.every(
      (unit) => !acts(unit) || (hasRun(unit) && !unit.writes.some(({ name }) => module.imports.has(name))),
    ) &&
    module.requests.every(
      ({ request, isBare }) => !isBare && links.has(request) && isOnlyHelper(links.get(request)!, plans, seen),
    )
  );
}

export async function removeUnused(
  root: TNode,
  replacements: readonly TReplacement[],
  graph: TGraph,
): Promise<TEdit[]> {
  const plans = [...new Set(replacements.map(({ plan }) => plan))];
  const ran = new Set(plans.flatMap((plan) => [...plan.get(root)!.units]));
  const { units, requests } = findUnused(root.module!, replacements, ran);
  const edits = units.map(({ value, start, end }) =>
    value ? { ...value, code: 'void 0' } : { start, end, code: ';' },
  );
  for (const { request, start, end } of requests) {
    // TypeScript would drop an import that is unused, and its effects with it.
    edits.push({
      start,
      end,
      code: isOnlyHelper(await graph.link(root, request), plans) ? ';' : `import ${quote(request)};`,
    });
  }
  return edits;
}
