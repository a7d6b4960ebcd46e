import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { declare } from './declare.ts';
import { hoist } from './hoist.ts';
import { MAX_DEPTH } from './limits.ts';
import { memoize } from './memoize.ts';
import { nest, UNBALANCED_KEY, writeAtRule, writeDeclarations, type TPlace } from './nesting.ts';
import { isContained } from './scan.ts';
import { isRules } from './token.ts';

const isWhole = /* @__PURE__ */ memoize((prelude) => isContained(prelude, ';{'));

interface TWalk {
  /** The rules so far of the innermost open at-rule, or of the top level. */
  rules: string[];
  /** The objects and lists that are open, and the keys that led to them. */
  parents: object[];
  keys: string[];
  hasStatement: boolean;
}

function reject(walk: TWalk, key: string, problem: string): never {
  const path = [...walk.keys, key].filter(Boolean);
  if (path.length > 8) path.splice(4, path.length - 8, '…');
  return fail(`At ${path.join(' > ')}: ${problem}.`);
}

function enter(walk: TWalk, key: string, value: object): void {
  if (walk.parents.includes(value)) reject(walk, key, 'the object contains itself. Remove the cycle');
  if (walk.parents.push(value) > MAX_DEPTH + 1)
    reject(walk, key, `rules nest more than ${MAX_DEPTH} deep. Flatten them`);
  // The items of a list put its key on the path themselves.
  walk.keys.push(Array.isArray(value) ? '' : key);
}

function leave(walk: TWalk): void {
  walk.parents.pop();
  walk.keys.pop();
}

function emitDeclarations(walk: TWalk, place: TPlace, declarations: string): void {
  const rule = writeDeclarations(place, declarations);
  if (rule) walk.rules.push(rule);
  else if (isDev && process.env.NODE_ENV !== 'production') {
    warnOnce(`Dropped "${declarations.slice(0, 60)}": it is in no rule. Put it under a selector.`);
  }
}

function visitRule(walk: TWalk, place: TPlace, key: string, rules: object): void {
  const inside = nest(place, key, (problem) => reject(walk, key, problem));
  if (!inside.prelude) return visitRules(walk, inside, key, rules);
  const outer = walk.rules;
  walk.rules = [];
  visitRules(walk, inside, key, rules);
  const rule = writeAtRule(inside.prelude, walk.rules.join(''));
  walk.rules = outer;
  if (rule) outer.push(rule);
}

/** Visits one key. Takes the declarations that wait to be emitted, and gives back those that still do. */
function visitEntry(walk: TWalk, place: TPlace, key: string, value: unknown, waiting: string): string {
  if (Array.isArray(value)) {
    enter(walk, key, value);
    for (const item of value) waiting = visitEntry(walk, place, key, item, waiting);
    leave(walk);
    return waiting;
  }
  const isAtRule = key[0] === '@';
  if (!isAtRule && (typeof value !== 'object' || !isRules(value))) {
    // Numbers are lengths among properties, and plain in descriptors.
    const isDescriptor = !!place.owner && !/^@(page|position)/i.test(place.owner);
    // `inherits` is the one place in CSS where a boolean is a value.
    return waiting + declare(key, isDescriptor && key === 'inherits' ? value?.toString() : value, isDescriptor);
  }
  if (value == null || value === false) return waiting;
  if (waiting) emitDeclarations(walk, place, waiting);
  const isBlock = !isAtRule || isRules(value);
  const prelude = isBlock || value === true || value === '' ? key : `${key} ${value as string}`;
  if (isAtRule && !isWhole(prelude)) reject(walk, key, UNBALANCED_KEY);
  if (isBlock) visitRule(walk, place, key, value);
  else {
    walk.rules.push(`${prelude};`);
    walk.hasStatement = true;
  }
  return '';
}

function visitRules(walk: TWalk, place: TPlace, key: string, rules: object): void {
  enter(walk, key, rules);
  let waiting = '';
  const names = Object.keys(rules);
  for (let at = 0; at < names.length; at++) {
    waiting = visitEntry(walk, place, names[at]!, (rules as Record<string, unknown>)[names[at]!], waiting);
  }
  if (waiting) emitDeclarations(walk, place, waiting);
  leave(walk);
}

/**
 * Turns a style object into top-level rules, in source order but with imports first.
 * `selector` is the parent of the outermost keys.
 */
export function flatten(rules: object, selector?: string): string[] {
  const walk: TWalk = { rules: [], parents: [], keys: [], hasStatement: false };
  visitRules(walk, selector ? { selectors: [selector] } : {}, '', rules);
  return walk.hasStatement ? hoist(walk.rules) : walk.rules;
}
