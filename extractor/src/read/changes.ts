// Which syntax changes a value, or may.
import type { CallExpression, Node } from 'oxc-parser';
import { memberOf, rootOf, targetsIn, unwrap } from './syntax.ts';
import type { TWrite } from './types.ts';

const MUTATOR = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|set|add|delete|clear)$/;
const STATIC_MUTATOR = /^(assign|define(Property|Properties)|set|setPrototypeOf|deleteProperty)$/;

/** As the helpers of lodash and the like are named. */
export const LIBRARY_MUTATOR: RegExp = /^(merge|assign|defaults|extend|mixin|set|update|unset)/;

export type TSource = 'global' | 'package' | 'app';

/** The calls whose result is dropped with that of `given`. Minifiers join statements in these ways. */
function droppedCallsIn(given: Node): CallExpression[] {
  const node = unwrap(given);
  switch (node.type) {
    case 'CallExpression':
      return [node];
    case 'AwaitExpression':
    case 'UnaryExpression':
      return droppedCallsIn(node.argument);
    case 'LogicalExpression':
      return droppedCallsIn(node.right);
    case 'ConditionalExpression':
      return [node.consequent, node.alternate].flatMap(droppedCallsIn);
    case 'SequenceExpression':
      return node.expressions.flatMap(droppedCallsIn);
    default:
      return [];
  }
}

/** Such a call is there for its effect, which may be on its arguments or its object. */
function guessesFor(call: CallExpression, sourceOf: (name: string) => TSource): Node[] {
  const [callee, method] = [rootOf(call.callee), memberOf(unwrap(call.callee))];
  const source = callee ? sourceOf(callee) : 'app';
  if (source === 'global') return [];
  // Most calls of a package start something, which a build must not do.
  const given: Node[] = source === 'app' || LIBRARY_MUTATOR.test(method ?? callee!) ? call.arguments : [];
  return method && method !== 'forEach' ? [call.callee, ...given] : given;
}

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
    case 'ExpressionStatement':
      return droppedCallsIn(node.expression).flatMap((call) =>
        guessesFor(call, sourceOf).map((target): [Node, 'guess'] => [target, 'guess']),
      );
    default:
      return [];
  }
}
