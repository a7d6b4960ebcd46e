import { MAX_DEPTH } from '../compiler/flatten.ts';
import { fail } from '../diagnostics/fail.ts';
import { nameOf, type TMode, type TNaming } from './naming.ts';
import { nodeOf, tokenOf } from './paths.ts';

/** Turns paths, lists and objects into names joined by spaces. With `full`, objects give every node on the way. */
export type TResolve = (selector: unknown, full?: boolean) => string;

/** A path, with the ways on from it, so that a warm call builds no path and no name. */
interface TStep {
  path: string;
  name: string;
  /** The name of the node that holds this modifier. */
  node?: string;
  children?: Map<unknown, TStep>;
  values?: Map<unknown, TStep>;
}

const MAX_STEPS = 10_000;

function give(given: string[], name: string | undefined): void {
  if (name && !given.includes(name)) given.push(name);
}

export function createResolve(naming: TNaming, mode: TMode): TResolve {
  const steps = new Map<string, TStep>();

  const stepAt = (path: string): TStep => {
    let step = steps.get(path);
    if (!step) {
      // Values may come from users, so the cache starts over when it is full.
      if (steps.size > MAX_STEPS) steps.clear();
      const node = nodeOf(path);
      step = {
        path,
        name: nameOf(naming, mode, tokenOf(path)),
        node: node === undefined || node === path ? undefined : stepAt(node).name,
      };
      steps.set(path, step);
    }
    return step;
  };

  const link = (links: Map<unknown, TStep>, key: unknown, path: string): TStep =>
    links.set(key, stepAt(path)).get(key)!;

  const visit = (given: string[], selector: unknown, full: boolean | undefined, depth: number, node?: TStep): void => {
    if (!selector) return;
    if (depth > MAX_DEPTH) fail(`The selectors for sheet ${naming.key} contain themselves. Remove the cycle.`);
    if (typeof selector === 'string') {
      const step = stepAt(selector);
      give(given, step.node);
      give(given, step.name);
    } else if (Array.isArray(selector)) {
      for (const item of selector) visit(given, item, full, depth + 1);
    } else {
      let isEmpty = true;
      for (const key in selector) {
        isEmpty = false;
        const value = (selector as Record<string, unknown>)[key];
        const isNode = !!value && typeof value === 'object';
        if (full || !isNode) give(given, node?.name);
        if (value == null || value === false) continue;
        const children = node && (node.children ??= new Map());
        const step: TStep = children ? (children.get(key) ?? link(children, key, `${node.path}.${key}`)) : stepAt(key);
        if (isNode) visit(given, value, full, depth + 1, step);
        else {
          const values = (step.values ??= new Map());
          give(given, (values.get(value) ?? link(values, value, `${step.path}:${value === true ? '' : value}`)).name);
        }
      }
      if (isEmpty) give(given, node?.name);
    }
  };

  return (selector, full) => {
    const given: string[] = [];
    visit(given, selector, full, 0);
    let names = given[0] ?? '';
    for (let at = 1; at < given.length; at++) names += ` ${given[at]}`;
    return names;
  };
}
