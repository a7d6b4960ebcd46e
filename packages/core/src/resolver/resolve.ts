import { MAX_DEPTH } from '../compiler/flatten.ts';
import { fail } from '../diagnostics/fail.ts';
import { nameOf, type TMode, type TNaming } from './naming.ts';
import { nodeOf, tokenOf } from './paths.ts';

/** Turns paths, lists and objects into names joined by spaces. With `full`, objects give every node on the way. */
export type TResolve = (selector: unknown, full?: boolean) => string;

interface TName {
  text: string;
  /** The call that last gave this name, which keeps it from being given twice. */
  call: number;
}

/** A path, with the ways on from it, so that a warm call builds no path and allocates only its result. */
interface TStep {
  path: string;
  name: TName;
  node?: TName;
  next?: Map<unknown, TStep>;
  values?: Map<unknown, TStep>;
}

const MAX_STEPS = 10_000;

export function createResolve(naming: TNaming, mode: TMode): TResolve {
  const names = new Map<string, TName>();
  const byPath = new Map<string, TStep>();
  let call = 0;
  let result = '';

  const intern = (path: string): TName => {
    const token = tokenOf(path);
    let name = names.get(token);
    if (!name) names.set(token, (name = { text: nameOf(naming, mode, token), call: 0 }));
    return name;
  };

  const stepAt = (path: string): TStep => {
    let step = byPath.get(path);
    if (!step) {
      const node = nodeOf(path);
      byPath.set(path, (step = { path, name: intern(path), node: node === undefined ? node : intern(node) }));
    }
    return step;
  };

  const link = (links: Map<unknown, TStep>, key: unknown, path: string): TStep => {
    const step = stepAt(path);
    links.set(key, step);
    return step;
  };

  const give = (name: TName | undefined): void => {
    if (!name || name.call === call) return;
    name.call = call;
    result = result ? `${result} ${name.text}` : name.text;
  };

  const visitObject = (node: TStep | undefined, choices: object, full: boolean | undefined, depth: number): void => {
    let isEmpty = true;
    if (full) give(node?.name);
    for (const key in choices) {
      isEmpty = false;
      const value = (choices as Record<string, unknown>)[key];
      const isNode = typeof value === 'object' && value !== null;
      if (!isNode) give(node?.name);
      if (value == null || value === false) continue;
      const step = node
        ? ((node.next ??= new Map()).get(key) ?? link(node.next, key, `${node.path}.${key}`))
        : stepAt(key);
      if (isNode) visit(value, full, depth + 1, step);
      else {
        const values = (step.values ??= new Map());
        give(
          (values.get(value) ?? link(values, value, `${step.path}:${value === true ? '' : (value as string)}`)).name,
        );
      }
    }
    if (isEmpty) give(node?.name);
  };

  const visit = (selector: unknown, full: boolean | undefined, depth: number, node?: TStep): void => {
    if (depth > MAX_DEPTH) fail(`The selectors for sheet ${naming.key} contain themselves. Remove the cycle.`);
    if (typeof selector === 'string') {
      const step = stepAt(selector);
      give(step.node);
      give(step.name);
    } else if (Array.isArray(selector)) for (const item of selector) visit(item, full, depth + 1);
    else if (selector && typeof selector === 'object') visitObject(node, selector, full, depth);
  };

  return (selector, full) => {
    // Values may come from users, so the cache starts over when it is full.
    if (byPath.size > MAX_STEPS) {
      byPath.clear();
      names.clear();
    }
    // A getter in a reactive object may resolve something else while we walk it.
    const outerCall = call;
    const outerResult = result;
    call = ++lastCall;
    result = '';
    visit(selector, full, 0);
    const given = result;
    call = outerCall;
    result = outerResult;
    return given;
  };
}

let lastCall = 0;
