import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { declare } from './declare.ts';
import { hoist } from './hoist.ts';
import { MAX_DEPTH, MAX_SELECTORS } from './limits.ts';
import { memoize } from './memoize.ts';
import { isContained } from './scan.ts';
import { nestSelectors, splitSelectors } from './selectors.ts';
import { isRules } from './token.ts';

const MAX_SELECTOR_LENGTH = 1_000_000;

/** At-rules whose bodies are their own. Every other at-rule wraps the current selector. */
export const OWN_BODY =
  /^@(-\w+-)?(keyframes|font-(face|feature-values|palette-values)|property|page|counter-style|position-try|view-transition|color-profile|function)(?![-\w])/i;

/** In the body of an at-rule, declarations stand bare. Numbers are lengths among properties, and plain in descriptors. */
const PROPERTIES = 1;
const DESCRIPTORS = 2;

/** Where declarations go: under selectors, in the body of an at-rule, or nowhere at the top level. */
type TPlace = readonly string[] | typeof PROPERTIES | typeof DESCRIPTORS | undefined;

interface TAtRule {
  isWhole: boolean;
  body: TPlace;
  /** An empty layer still takes its place in the order, and empty keyframes still fire events. */
  countsEmpty: boolean;
}

const describeAtRule: (prelude: string) => TAtRule = /* @__PURE__ */ memoize((prelude) => ({
  isWhole: isContained(prelude, ';{'),
  body: OWN_BODY.test(prelude) ? (/^@(page|position)/i.test(prelude) ? PROPERTIES : DESCRIPTORS) : undefined,
  countsEmpty: /^@(layer|keyframes)/i.test(prelude),
}));

const UNBALANCED_KEY = 'the key is not one selector list or at-rule. Close its brackets and strings, and remove ; { }.';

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
  return fail(`At ${path.join(' > ')}: ${problem}`);
}

function enter(walk: TWalk, key: string, value: object): void {
  if (walk.parents.includes(value)) reject(walk, key, 'the object contains itself. Remove the cycle.');
  if (walk.parents.push(value) > MAX_DEPTH + 1)
    reject(walk, key, `rules nest more than ${MAX_DEPTH} deep. Flatten them.`);
  // The items of a list put its key on the path themselves.
  walk.keys.push(Array.isArray(value) ? '' : key);
}

function leave(walk: TWalk): void {
  walk.parents.pop();
  walk.keys.pop();
}

function emitDeclarations(walk: TWalk, place: TPlace, declarations: string): void {
  if (typeof place === 'object') walk.rules.push((place[1] ? place.join() : place[0]) + '{' + declarations + '}');
  else if (place) walk.rules.push(declarations);
  else if (isDev && process.env.NODE_ENV !== 'production') {
    warnOnce(`Dropped "${declarations.slice(0, 60)}": it is in no rule. Put it under a selector.`);
  }
}

function visitAtRule(walk: TWalk, place: TPlace, key: string, value: unknown): void {
  const isBlock = isRules(value);
  const prelude = isBlock || value === true || value === '' ? key : `${key} ${value as string}`;
  const { isWhole, body, countsEmpty } = describeAtRule(prelude);
  const outer = walk.rules;
  if (!isWhole) reject(walk, key, UNBALANCED_KEY);
  if (isBlock) {
    const inner = (walk.rules = []);
    visitRules(walk, body ?? place, key, value);
    walk.rules = outer;
    if (inner.length || countsEmpty) outer.push(`${key}{${inner.join('')}}`);
  } else {
    outer.push(`${prelude};`);
    walk.hasStatement = true;
  }
}

function selectorsUnder(walk: TWalk, place: TPlace, key: string): readonly string[] {
  const own = splitSelectors(key) ?? reject(walk, key, UNBALANCED_KEY);
  const isNested = typeof place === 'object';
  if ((isNested ? place.length : 1) * own.length > MAX_SELECTORS) {
    reject(walk, key, `the lists multiply past ${MAX_SELECTORS} selectors. Group them with :is().`);
  }
  if (!isNested) return own;
  const selectors = nestSelectors(place, own);
  if (selectors.join().length > MAX_SELECTOR_LENGTH) reject(walk, key, 'the selectors grow too long. Repeat & less.');
  return selectors;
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
    const isDescriptor = place === DESCRIPTORS;
    // `inherits` is the one place in CSS where a boolean is a value.
    return waiting + declare(key, isDescriptor && key === 'inherits' ? value?.toString() : value, isDescriptor);
  }
  if (value == null || value === false) return waiting;
  if (waiting) emitDeclarations(walk, place, waiting);
  if (isAtRule) visitAtRule(walk, place, key, value);
  else visitRules(walk, selectorsUnder(walk, place, key), key, value);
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
  visitRules(walk, selector === undefined ? undefined : [selector], '', rules);
  return walk.hasStatement ? hoist(walk.rules) : walk.rules;
}
