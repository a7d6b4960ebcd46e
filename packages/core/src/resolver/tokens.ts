// From selectors to the tokens that they choose.
import { MAX_DEPTH } from '../compiler/limits.ts';
import { createMemoTree, descend, type TMemoNode } from '../compiler/memo-tree.ts';
import { fail } from '../diagnostics/fail.ts';
import { nodeOf, tokenOf } from './paths.ts';

type TPlace = TMemoNode<readonly string[]>;

/** All the selectors read so far, for every sheet. A fresh object leads to the same place as an equal one did before. */
const tree = /* @__PURE__ */ createMemoTree<readonly string[]>();

const LIST = /* @__PURE__ */ Symbol();
const OBJECT = /* @__PURE__ */ Symbol();
const END = /* @__PURE__ */ Symbol();

const step = (place: TPlace, key: unknown): TPlace => descend(tree, place, key);

const follow = (place: TPlace, selector: unknown, depth: number): TPlace =>
  selector && typeof selector === 'object' ? enter(place, selector, depth) : step(place, selector);

function enter(place: TPlace, selector: object, depth: number): TPlace {
  if (depth > MAX_DEPTH) fail('The selectors contain themselves. Remove the cycle.');
  if (Array.isArray(selector)) {
    place = step(place, LIST);
    for (let at = 0; at < selector.length; at++) place = follow(place, selector[at], depth + 1);
  } else {
    place = step(place, OBJECT);
    for (const key in selector) place = follow(step(place, key), selector[key as never], depth + 1);
  }
  return step(place, END);
}

/** The paths of the nodes and modifiers that `selector` chooses inside `node`. */
function pathsOf(selector: unknown, full: boolean | undefined, node?: string): (string | undefined)[] {
  if (!selector) return [];
  if (typeof selector === 'string') return [nodeOf(selector), selector];
  if (Array.isArray(selector)) return selector.flatMap((item) => pathsOf(item, full));
  const paths: (string | undefined)[] = [];
  for (const key in selector) {
    const value: unknown = selector[key as never];
    const path = node === undefined ? key : `${node}.${key}`;
    if (value && typeof value === 'object') paths.push(full ? node : undefined, ...pathsOf(value, full, path));
    else
      paths.push(node, value == null || value === false ? node : `${path}:${value === true ? '' : (value as string)}`);
  }
  return paths.length ? paths : [node];
}

/** Each token once. Equal selectors give the same array. With `full`, objects give every node on the way. */
export const tokensOf = (selector: unknown, full?: boolean): readonly string[] =>
  (follow(step(tree.root, full), selector, 0).value ??= [
    ...new Set(pathsOf(selector, full).flatMap((path) => (path === undefined ? [] : tokenOf(path)))),
  ]);
