import { MAX_DEPTH } from '../compiler/limits.ts';
import { memoize } from '../compiler/memoize.ts';
import { fail } from '../diagnostics/fail.ts';
import type { TMode, TNaming } from './naming.ts';
import { nodeOf, tokenOf } from './paths.ts';

/** Turns paths, lists and objects into names joined by spaces. With `full`, objects give every node on the way. */
export type TResolve = (selector: unknown, full?: boolean) => string;

/** A path, with the ways on from it, so that a warm call builds no path and no token. All sheets share these. */
interface TStep {
  path: string;
  token: string;
  /** The token of the node that the path asks for. */
  node: string | undefined;
  children: Map<unknown, TStep>;
  values: Map<unknown, TStep>;
}

// Steps are reached only through this bounded cache, so their links go when it starts over.
const stepAt: (path: string) => TStep = /* @__PURE__ */ memoize((path) => {
  const node = nodeOf(path);
  return {
    path,
    token: tokenOf(path),
    node: node === undefined ? node : tokenOf(node),
    children: new Map(),
    values: new Map(),
  };
});

const link = (links: Map<unknown, TStep>, key: unknown, path: string): TStep => links.set(key, stepAt(path)).get(key)!;

function give(tokens: string[], token: string | undefined): void {
  if (token && !tokens.includes(token)) tokens.push(token);
}

function collect(tokens: string[], selector: unknown, full: boolean | undefined, depth: number, node?: TStep): void {
  if (!selector) return;
  if (depth > MAX_DEPTH) fail('The selectors contain themselves. Remove the cycle.');
  if (typeof selector === 'string') {
    const step = stepAt(selector);
    give(tokens, step.node);
    give(tokens, step.token);
  } else if (Array.isArray(selector)) {
    for (let at = 0; at < selector.length; at++) collect(tokens, selector[at], full, depth + 1);
  } else {
    let isEmpty = true;
    for (const key in selector) {
      isEmpty = false;
      const value = (selector as Record<string, unknown>)[key];
      const isNode = !!value && typeof value === 'object';
      if (full || !isNode) give(tokens, node?.token);
      if (value == null || value === false) continue;
      const step = node ? (node.children.get(key) ?? link(node.children, key, `${node.path}.${key}`)) : stepAt(key);
      if (isNode) collect(tokens, value, full, depth + 1, step);
      else {
        const { values, path } = step;
        give(tokens, (values.get(value) ?? link(values, value, `${path}:${value === true ? '' : value}`)).token);
      }
    }
    if (isEmpty) give(tokens, node?.token);
  }
}

/** An element gets a class for each token, or one word of the sheet's attribute. */
export function createResolve({ key, short }: TNaming, mode: TMode): TResolve {
  const first = mode === 'c' ? `${key}-` : '';
  const further = ` ${first}`;
  return (selector, full) => {
    const tokens: string[] = [];
    collect(tokens, selector, full, 0);
    let names = '';
    for (let at = 0; at < tokens.length; at++)
      names += (at ? further : first) + (short?.get(tokens[at]!) ?? tokens[at]);
    return names;
  };
}
