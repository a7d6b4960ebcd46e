// Works out which statements of which modules must run.
import { isInstalled } from '../paths.ts';
import { Failure, placeAt, toFailure } from '../problems.ts';
import type { TModule, TReference, TUnit } from '../read/types.ts';
import { declarersOf, writersOf } from '../read/writers.ts';
import type { TOrigin } from './exports.ts';
import { INTERNAL } from './foreign.ts';
import type { TGraph, TNode } from './graph.ts';

/** What is needed of one module. */
export interface TPart {
  units: Set<TUnit>;
  /** Of its declarations and imports. */
  names: Set<string>;
  exports: Map<string, TOrigin>;
  isWhole?: boolean;
}

export type TPlan = Map<TNode, TPart>;

export interface TPlanner {
  plan: TPlan;
  partOf(node: TNode): Promise<TPart>;
  needWhole(node: TNode): Promise<void>;
  needExport(node: TNode, name: string): Promise<void>;
  needName(node: TNode, reference: Omit<TReference, 'isPassed'>): Promise<void>;
  needUnit(node: TNode, unit: TUnit): Promise<void>;
}

/** Their state belongs to a component's instance, which a build does not have. */
const FRAMEWORK = /^(vue|svelte)(\/|$)|^#(app|imports)\b|^\$app\//;

/** The statements by which a pre-built kit makes its tokens' themes known. */
const announcementsIn = ({ units, imports }: TModule): TUnit[] =>
  units.filter(
    ({ declares, references: [first] }) => !declares.length && imports.get(first?.name ?? '')?.request === INTERNAL,
  );

/** @param runsWhole true for a module that runs in full. Without it, not even bare imports are followed. */
export function createPlanner(graph: TGraph, runsWhole?: (module: TModule) => boolean): TPlanner {
  const plan: TPlan = new Map();

  async function partOf(node: TNode): Promise<TPart> {
    if (plan.has(node)) return plan.get(node)!;
    const part: TPart = { units: new Set(), names: new Set(), exports: new Map() };
    plan.set(node, part);
    for (const { request, isBare, start } of node.module?.requests ?? []) {
      if (!isBare) continue;
      const other = await graph.link(node, request);
      if (runsWhole) await needWhole(other).catch((error) => Promise.reject(toFailure(error, node.module!, start)));
    }
    if (node.module && runsWhole?.(node.module)) await needWhole(node);
    for (const unit of node.module ? announcementsIn(node.module) : []) await needUnit(node, unit);
    return part;
  }

  async function needWhole(node: TNode): Promise<void> {
    const part = await partOf(node);
    if (!node.module) return void node.load!();
    if (part.isWhole) return;
    part.isWhole = true;
    for (const unit of node.module.units) await needUnit(node, unit);
    for (const { request, locals } of node.module.requests) if (!locals) await partOf(await graph.link(node, request));
  }

  async function needExport(node: TNode, name: string): Promise<void> {
    const { exports } = await partOf(node);
    if (!node.module || exports.has(name)) return;
    if (name === '*') {
      exports.set(name, { node, name, via: [] });
      for (const each of await graph.exportsOf(node)) await needExport(node, each);
      return;
    }
    const origin = await graph.originOf(node, name);
    if (!origin) return;
    exports.set(name, origin);
    for (const each of origin.via) await partOf(each);
    if (origin.node.module && origin.name !== '*') await needName(origin.node, { name: origin.name, start: 0 });
    else await needExport(origin.node, origin.name);
  }

  async function needName(node: TNode, { name, member, start }: Omit<TReference, 'isPassed'>): Promise<void> {
    const module = node.module!;
    const { names } = await partOf(node);
    const imported = module.imports.get(name);
    if (imported) {
      if (!runsWhole && FRAMEWORK.test(imported.request)) {
        throw new Failure(`It uses ${imported.request}, which works at run time`, placeAt(module, start));
      }
      await needExport(await graph.link(node, imported.request), (imported.name === '*' && member) || imported.name);
    }
    if (names.has(name)) return;
    names.add(name);
    for (const unit of [...declarersOf(module, name), ...writersOf(module, name)]) await needUnit(node, unit);
  }

  async function needUnit(node: TNode, unit: TUnit): Promise<void> {
    const { units } = await partOf(node);
    if (units.has(unit)) return;
    units.add(unit);
    for (const reference of unit.references) await needName(node, reference);
  }

  return { plan, partOf, needWhole, needExport, needName, needUnit };
}

/** All of a file of makers. Installed packages run in full too, since they may rely on their own side effects. */
export async function planFile(graph: TGraph, root: TNode, isSheetFile: (file: string) => boolean): Promise<TPlan> {
  const { plan, needWhole, needExport } = createPlanner(graph, ({ file }) => isInstalled(file) || isSheetFile(file));
  await needWhole(root);
  await needExport(root, '*');
  return plan;
}

/** Each after those that it imports, as they would load. */
export function orderOf(plan: TPlan, node: TNode, seen = new Set([node])): TNode[] {
  const before = (node.module?.requests ?? []).flatMap(({ request, isBare }) => {
    const other = node.links.get(request);
    if (!other || seen.has(other) || !(plan.has(other) || (isBare && !other.module))) return [];
    return orderOf(plan, other, seen.add(other));
  });
  return [...before, node];
}
