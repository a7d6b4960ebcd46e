// Plans only what some expressions need, and makes sure that nothing else could change their result.
import { hasCoreInside } from '../kit-files.ts';
import { Failure, placeAt } from '../problems.ts';
import { isWithin } from '../read/syntax.ts';
import type { TExpression, TModule, TUnit } from '../read/types.ts';
import { acts, declarersOf, reachOf } from '../read/writers.ts';
import type { TGraph, TNode } from './graph.ts';
import { createPlanner, type TPart, type TPlan } from './plan.ts';

/** A value that other code can change before or between its uses has no one result. */
function assertStable(module: TModule, { units, names }: TPart, isRoot: boolean): void {
  for (const unit of module.units) {
    if (module.isComponent && units.has(unit) && /^(let|var)$/.test(unit.prefix)) {
      throw new Failure(`The component may change "${unit.declares[0]}"`, placeAt(module, unit.start));
    }
    for (const { name, kind, start } of acts(unit) ? [] : unit.writes) {
      const isUnstable = units.has(unit) ? kind === 'counter' && !isRoot : kind !== 'guess';
      if (isUnstable && names.has(name)) throw new Failure(`Other code may change "${name}"`, placeAt(module, start));
    }
  }
}

/** True when a statement changes a value of another module that the plan needs, by itself or through its function. */
async function changesPlanned(graph: TGraph, plan: TPlan, node: TNode, unit: TUnit): Promise<boolean> {
  const { imports } = node.module!;
  for (const { name, kind } of unit.writes) {
    const imported = kind !== 'guess' && imports.get(name);
    if (imported && plan.get(await graph.link(node, imported.request))?.exports.has(imported.name)) return true;
  }
  const called = imports.get(unit.callee ?? '');
  const origin = called && (await graph.originOf(await graph.link(node, called.request), called.name));
  const module = origin?.node.module;
  const names = module && plan.get(origin.node)?.names;
  if (!names) return false;
  const reached = declarersOf(module, origin.name).flatMap((each) => reachOf(module, each));
  return reached.some((each) => !acts(each) && each.writes.some(({ name }) => names.has(name)));
}

export async function planExpressions(graph: TGraph, root: TNode, expressions: readonly TExpression[]): Promise<TPlan> {
  const { plan, partOf, needName, needUnit } = createPlanner(graph);
  await partOf(root);
  for (const expression of expressions) {
    for (const each of expression.unit.references) if (isWithin(each.start, expression)) await needName(root, each);
  }
  // The links include the modules that are imported for their effects alone.
  const near = new Set([...plan.keys()].flatMap((node) => [node, ...node.links.values()]));
  for (const node of near) {
    for (const unit of node.module?.units.filter(acts) ?? []) {
      if (await changesPlanned(graph, plan, node, unit)) await needUnit(node, unit);
    }
  }
  for (const [node, part] of plan) {
    // The core's own state changes no result.
    if (node.module && !hasCoreInside(node.module)) assertStable(node.module, part, node === root);
  }
  return plan;
}
