// Small questions about syntax trees.
import type { Node } from 'oxc-parser';
import type { TRange } from './types.ts';

export const isWithin = (position: number, { start, end }: TRange): boolean => position >= start && position < end;

/** Without what only TypeScript reads. */
export function unwrap(node: Node): Node {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSInstantiationExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return unwrap(node.expression);
    default:
      return node;
  }
}

/** The `a` of `a.b[c]`. */
export function rootOf(given: Node): string | undefined {
  const node = unwrap(given);
  if (node.type === 'MemberExpression') return rootOf(node.object);
  return node.type === 'Identifier' ? node.name : undefined;
}

/** The `a` of `a.b().c`. */
export function startOf(given: Node): string | undefined {
  const node = unwrap(given);
  if (node.type === 'CallExpression' || node.type === 'NewExpression') return startOf(node.callee);
  return node.type === 'MemberExpression' ? startOf(node.object) : rootOf(node);
}

/** The name of a property or an export, if it is written out. */
export function keyOf(key: Node, isComputed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !isComputed ? key.name : undefined;
}

/** The `b` of `a.b`. */
export const memberOf = (node: Node): string | undefined =>
  node.type === 'MemberExpression' ? keyOf(node.property, node.computed) : undefined;

/** All that a pattern declares or assigns to. */
export function targetsIn(node: Node | null): Node[] {
  switch (node?.type) {
    case undefined:
      return [];
    case 'ObjectPattern':
      return node.properties.flatMap(targetsIn);
    case 'ArrayPattern':
      return node.elements.flatMap(targetsIn);
    case 'Property':
      return targetsIn(node.value);
    case 'AssignmentPattern':
      return targetsIn(node.left);
    case 'RestElement':
      return targetsIn(node.argument);
    default:
      return [node!];
  }
}

/** The names that a value is a view of, or has among its properties and items. */
export function heldBy(given: Node | null): string[] {
  const node = given && unwrap(given);
  if (node?.type === 'ArrayExpression') return node.elements.flatMap(heldBy);
  if (node?.type === 'ObjectExpression')
    return node.properties.flatMap((each) => ('value' in each ? heldBy(each.value) : []));
  const root = node && rootOf(node);
  return root ? [root] : [];
}
