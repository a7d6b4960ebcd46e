// Plans only what some expressions need, and makes sure that nothing else could change their result.
import { isInstalled } from '../paths.ts';
import { LIBRARY_MUTATOR } from '../read/changes.ts';
import { isWithin } from '../read/syntax.ts';
import type { TExpression, TUnit } from '../read/types.ts';
import { acts, declarersOf, reachOfName } from '../read/writers.ts';
import type { TGraph, TNode } from './graph.ts';
import { createPlanner, type TPlan } from './plan.ts';
import { assertStable } from './stable.ts';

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
  const reached = reachOfName(module, origin.name);
  return reached.some((each) => !acts(each) && each.writes.some(({ name }) => names.has(name)));
}

/** True when a statement hands a value that the plan needs to a function that changes its arguments. */
async function handsOverPlanned(graph: TGraph, plan: TPlan, node: TNode, unit: TUnit): Promise<boolean> {
  const module = node.module!;
  const isNeeded = (name: string): boolean =>
    !!plan.get(node)?.names.has(name) && !declarersOf(module, name)[0]?.isImmutable;
  for (const { callee } of unit.handovers.filter(({ names }) => names.some(isNeeded))) {
    const imported = module.imports.get(callee);
    const origin = imported
      ? await graph.originOf(await graph.link(node, imported.request), imported.name)
      : { node, name: callee };
    const owner = origin?.node.module;
    if (!owner || (imported && isInstalled(owner.file))) {
      if (LIBRARY_MUTATOR.test(callee)) return true;
    } else if (reachOfName(owner, origin.name).some(({ changesArgument }) => changesArgument)) return true;
  }
  return false;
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
      if ((await changesPlanned(graph, plan, node, unit)) || (await handsOverPlanned(graph, plan, node, unit)))
        await needUnit(node, unit);
    }
  }
  assertStable(plan, root, expressions);
  return plan;
}
