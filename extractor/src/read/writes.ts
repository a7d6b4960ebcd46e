// Finds what may change a module's values, since those statements must run too.
import type { Node } from 'oxc-parser';
import { memberOf, rootOf, targetsIn, unwrap } from './syntax.ts';
import type { TModule, TUnit, TWrite } from './types.ts';

const MUTATOR = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;
const STATIC_MUTATOR = /^(assign|define(Property|Properties)|set|setPrototypeOf|deleteProperty)$/;

/** As the helpers of lodash and the like are named. */
const LIBRARY_MUTATOR = /^(merge|assign|defaults|extend|mixin|set|update|unset)/;

export type TSource = 'global' | 'package' | 'app';

/** What one piece of syntax changes. */
export function changesBy(node: Node, sourceOf: (name: string) => TSource): [Node, TWrite['kind']][] {
  switch (node.type) {
    case 'AssignmentExpression':
      return targetsIn(node.left).map((target) => [target, /^[-+*]=$/.test(node.operator) ? 'counter' : 'plain']);
    case 'UpdateExpression':
      return [[node.argument, 'counter']];
    case 'UnaryExpression':
      return node.operator === 'delete' ? [[node.argument, 'plain']] : [];
    case 'CallExpression': {
      const method = memberOf(unwrap(node.callee)) ?? '';
      if (!/^(Object|Reflect)$/.test(rootOf(node.callee) ?? ''))
        return MUTATOR.test(method) ? [[node.callee, 'plain']] : [];
      return STATIC_MUTATOR.test(method) && node.arguments[0] ? [[node.arguments[0], 'plain']] : [];
    }
    case 'ExpressionStatement': {
      // A call whose result is dropped is there for its effect, which may be on its arguments or its object.
      const call = unwrap(node.expression.type === 'AwaitExpression' ? node.expression.argument : node.expression);
      if (call.type !== 'CallExpression') return [];
      const [callee, method] = [rootOf(call.callee), memberOf(unwrap(call.callee))];
      const source = callee ? sourceOf(callee) : 'app';
      if (source === 'global') return [];
      // Most calls of a package start something, which a build must not do.
      const given: Node[] = source === 'app' || LIBRARY_MUTATOR.test(method ?? callee!) ? call.arguments : [];
      const targets = method && method !== 'forEach' ? [call.callee, ...given] : given;
      return targets.map((target) => [target, 'guess']);
    }
    default:
      return [];
  }
}

export const declarersOf = ({ units }: TModule, name: string): TUnit[] =>
  units.filter(({ declares }) => declares.includes(name));

/** False for a declaration that runs nothing as the module loads, such as a function. */
export const acts = ({ hasCalls, declares }: TUnit): boolean => hasCalls || !declares.length;

const writersByModule = new WeakMap<TModule, Map<string, Set<TUnit>>>();

function findWriters(module: TModule): Map<string, Set<TUnit>> {
  const declarers = new Map(module.units.flatMap((unit) => unit.declares.map((name) => [name, unit] as const)));
  const writers = new Map<string, Set<TUnit>>();
  const add = (name: string | undefined, unit: TUnit): void => {
    if (!name || declarers.get(name)?.isImmutable || writers.get(name)?.has(unit)) return;
    writers.set(name, (writers.get(name) ?? new Set<TUnit>()).add(unit));
    add(declarers.get(name)?.aliasOf, unit);
  };
  if (!module.units.some(({ writes }) => writes.length)) return writers;
  for (const unit of module.units.filter(acts)) {
    // It also does what the functions that it can reach do.
    const reached = new Set([unit]);
    for (const each of reached) {
      for (const { name, kind } of each.writes) if (each === unit || kind !== 'guess' || !acts(each)) add(name, unit);
      for (const { name } of each.references) {
        const next = declarers.get(name);
        if (next && !next.isImmutable) reached.add(next);
      }
    }
  }
  return writers;
}

/** The units that may change the value of `name` as the module loads. */
export function writersOf(module: TModule, name: string): TUnit[] {
  if (!writersByModule.has(module)) writersByModule.set(module, findWriters(module));
  return [...(writersByModule.get(module)!.get(name) ?? [])];
}
