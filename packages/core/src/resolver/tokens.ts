// From selectors to the tokens that they choose.
import { MAX_DEPTH } from '../compiler/limits.ts';
import { fail } from '../diagnostics/fail.ts';
import { nodeOf, tokenOf } from './paths.ts';

/**
 * A place in a tree of all the selectors read so far, which every sheet shares. A fresh object leads to the same place
 * as an equal one did before, so a warm call builds nothing.
 */
interface TPlace {
  /** Most places have one way on, which needs no map. */
  firstKey?: unknown;
  first?: TPlace;
  others?: Map<unknown, TPlace>;
  /** For the selectors that end here. */
  tokens?: readonly string[];
}

const MAX_PLACES = 20_000;
// No selector can be mistaken for these, since objects are never keys themselves.
const LIST = {};
const OBJECT = {};
const END = {};

const createPlace = (): TPlace => ({ firstKey: undefined, first: undefined, others: undefined, tokens: undefined });

let root = /* @__PURE__ */ createPlace();
let size = 0;

function addPlace(place: TPlace, key: unknown): TPlace {
  const next = createPlace();
  if (place.first) (place.others ??= new Map()).set(key, next);
  else {
    place.firstKey = key;
    place.first = next;
  }
  // Selectors may come from users, so a full tree starts over.
  if (++size % MAX_PLACES === 0) root = createPlace();
  return next;
}

const step = (place: TPlace, key: unknown): TPlace =>
  (place.firstKey === key ? place.first : place.others?.get(key)) ?? addPlace(place, key);

function follow(place: TPlace, selector: unknown, depth: number): TPlace {
  if (!selector || typeof selector !== 'object') return step(place, selector);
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
  (follow(step(root, full), selector, 0).tokens ??= [
    ...new Set(pathsOf(selector, full).flatMap((path) => (path === undefined ? [] : tokenOf(path)))),
  ]);
