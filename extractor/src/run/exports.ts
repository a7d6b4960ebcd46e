// Follows a module's exports to where they are declared.
import { toFailure } from '../problems.ts';
import type { TImport } from '../read/types.ts';
import { writersOf } from '../read/writers.ts';
import { CORE } from './foreign.ts';
import type { TGraph, TNode } from './graph.ts';

type TLink = TGraph['link'];

/** A name that `node` declares, or with no module one that it exports. `*` is its namespace. */
export interface TOrigin {
  node: TNode;
  name: string;
  /** The modules that passed it on. */
  via: TNode[];
}

function hasExport({ node, name }: TOrigin): boolean {
  try {
    return name in node.load!();
  } catch {
    return false;
  }
}

export async function originOf(
  link: TLink,
  node: TNode,
  name: string,
  via: TNode[] = [],
): Promise<TOrigin | undefined> {
  const { module } = node;
  if (!module || name === '*') return { node, name, via };
  if (via.filter((each) => each === node).length > 1) return undefined;
  const follow = async ({ request, name }: TImport): Promise<TOrigin | undefined> =>
    originOf(link, await link(node, request), name, [...via, node]);
  const { target } = module.exports.get(name) ?? {};
  if (typeof target === 'object') return follow(target);
  if (target) {
    const imported = module.imports.get(target);
    if (imported && !writersOf(module, target).length) return follow(imported);
    // Or it is a type.
    return imported || module.units.some(({ declares }) => declares.includes(target))
      ? { node, name: target, via }
      : undefined;
  }
  const guesses: TOrigin[] = [];
  for (const { request } of name === 'default' ? [] : module.stars) {
    const origin = await follow({ request, name });
    if (origin?.node.module) return origin;
    if (origin) guesses.push(origin);
  }
  return guesses.find((guess) => (guesses.length === 1 && guess.node.id !== CORE) || hasExport(guess));
}

export async function exportsOf(link: TLink, node: TNode, seen = new Set<TNode>()): Promise<string[]> {
  if (!node.module) return Object.keys(node.load!());
  const names = new Set(node.module.exports.keys());
  seen.add(node);
  for (const { request, start } of node.module.stars) {
    const other = await link(node, request);
    try {
      for (const name of seen.has(other) ? [] : await exportsOf(link, other, seen))
        if (name !== 'default') names.add(name);
    } catch (error) {
      throw toFailure(error, node.module, start);
    }
  }
  return [...names];
}
