import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { declare } from './declare.ts';
import { hoist } from './hoist.ts';
import { MAX_DEPTH } from './limits.ts';
import { memoize } from './memoize.ts';
import { nest, UNBALANCED_KEY, wrapInAtRule, writeDeclarations, type TPlace } from './nesting.ts';
import { isContained } from './scan.ts';
import { isRules } from './token.ts';

const isWhole = /* @__PURE__ */ memoize((prelude) => isContained(prelude, ';{'));

interface TWalk {
  rules: string[];
  /** The declarations that wait for their rule. */
  declarations: string;
  /** The objects and lists that are open, and the keys that led to the objects. */
  parents: object[];
  keys: string[];
  hasStatement: boolean;
}

function reject({ keys }: TWalk, key: string, problem: string): never {
  const path = [...keys, key].filter(Boolean);
  if (path.length > 8) path.splice(4, path.length - 8, '…');
  return fail(`At ${path.join(' > ')}: ${problem}.`);
}

function endDeclarations(walk: TWalk, place: TPlace): void {
  const { declarations } = walk;
  if (!declarations) return;
  const rule = writeDeclarations(place, declarations);
  if (rule) walk.rules.push(rule);
  else if (isDev && process.env.NODE_ENV !== 'production') {
    warnOnce(`Dropped "${declarations.slice(0, 60)}": it is in no rule. Put it under a selector.`);
  }
  walk.declarations = '';
}

/** Visits the items of a list, or the keys of an object. */
function visitAll(walk: TWalk, place: TPlace, key: string, parent: object): void {
  const { parents, keys } = walk;
  if (parents.includes(parent)) reject(walk, key, 'the object contains itself. Remove the cycle');
  if (parents.length > MAX_DEPTH) reject(walk, key, `rules nest more than ${MAX_DEPTH} deep. Flatten them`);
  parents.push(parent);
  if (Array.isArray(parent)) for (const item of parent) visit(walk, place, key, item);
  else {
    keys.push(key);
    const names = Object.keys(parent);
    for (let at = 0; at < names.length; at++) visit(walk, place, names[at]!, parent[names[at] as never]);
    endDeclarations(walk, place);
    keys.pop();
  }
  parents.pop();
}

function visit(walk: TWalk, place: TPlace, key: string, value: unknown): void {
  if (Array.isArray(value)) return visitAll(walk, place, key, value);
  const isAtRule = key[0] === '@';
  const isBlock = isRules(value);
  if (!isAtRule && !isBlock) {
    // Numbers are lengths among properties, and plain in descriptors.
    const isDescriptor = !!place.owner && !/^@(page|position)/i.test(place.owner);
    // `inherits` is the one place in CSS where a boolean is a value.
    walk.declarations += declare(key, isDescriptor && key === 'inherits' ? value?.toString() : value, isDescriptor);
    return;
  }
  if (value == null || value === false) return;
  endDeclarations(walk, place);
  const prelude = isBlock || value === true || value === '' ? key : `${key} ${value as string}`;
  if (isAtRule && !isWhole(prelude)) reject(walk, key, UNBALANCED_KEY);
  if (isBlock) {
    const inside = nest(place, key, (problem) => reject(walk, key, problem));
    const start = walk.rules.length;
    visitAll(walk, inside, key, value);
    if (inside.prelude) wrapInAtRule(walk.rules, start, inside.prelude);
  } else {
    walk.rules.push(`${prelude};`);
    walk.hasStatement = true;
  }
}

/**
 * Turns a style object into top-level rules, in source order but with imports first.
 * `selector` is the parent of the outermost keys.
 */
export function flatten(style: object, selector?: string): string[] {
  const walk: TWalk = { rules: [], declarations: '', parents: [], keys: [], hasStatement: false };
  visitAll(walk, selector ? { selectors: [selector] } : {}, '', style);
  return walk.hasStatement ? hoist(walk.rules) : walk.rules;
}
