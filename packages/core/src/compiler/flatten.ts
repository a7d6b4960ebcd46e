import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import { declare } from './declare.ts';
import { isContained } from './scan.ts';
import { nestSelectors, splitSelectors } from './selectors.ts';
import { isRules } from './token.ts';

export const MAX_DEPTH = 64;
const MAX_SELECTORS = 10_000;
const MAX_SELECTOR_LENGTH = 1_000_000;

/** At-rules whose bodies are their own. Every other at-rule wraps the current selector. */
const OWN_BODY =
  /^@(-\w+-)?(keyframes|font-(face|feature-values|palette-values)|property|page|counter-style|position-try|view-transition|color-profile|function)(?![-\w])/i;
/** Those of them that hold properties, where numbers are lengths, rather than descriptors. */
const HOLDS_PROPERTIES = /^@(page|position-try)/i;

/** Where declarations go: under selectors, or bare in the body of an at-rule. With neither, at the top level. */
interface TPlace {
  selectors?: readonly string[];
  bare?: 'properties' | 'descriptors';
}

interface TWalk {
  rules: string[];
  /** The body so far of the innermost open at-rule. */
  body: string | undefined;
  /** The objects and lists that are open, and the keys that led to them. */
  parents: object[];
  keys: string[];
}

function reject(walk: TWalk, key: string, problem: string): never {
  const path = [...walk.keys, key].filter(Boolean);
  if (path.length > 8) path.splice(4, path.length - 8, '…');
  return fail(`At ${path.join(' > ')}: ${problem}`);
}

function emit(walk: TWalk, rule: string): void {
  if (walk.body === undefined) walk.rules.push(rule);
  else walk.body += rule;
}

function emitDeclarations(walk: TWalk, place: TPlace, declarations: string): void {
  if (!declarations) return;
  if (place.selectors) emit(walk, `${place.selectors.join()}{${declarations}}`);
  else if (place.bare) emit(walk, declarations);
  else if (isDev && process.env.NODE_ENV !== 'production') {
    warnOnce(`Dropped "${declarations.slice(0, 60)}": it is in no rule. Put it under a selector.`);
  }
}

function enter(walk: TWalk, key: string, value: object): void {
  if (walk.parents.includes(value)) reject(walk, key, 'the object contains itself. Remove the cycle.');
  if (walk.parents.length > MAX_DEPTH) reject(walk, key, `rules nest more than ${MAX_DEPTH} deep. Flatten them.`);
  walk.parents.push(value);
  walk.keys.push(key);
}

function leave(walk: TWalk): void {
  walk.parents.pop();
  walk.keys.pop();
}

const UNBALANCED_KEY = 'the key is not one selector list or at-rule. Close its brackets and strings, and remove ; { }.';

function visitAtRule(walk: TWalk, place: TPlace, key: string, value: unknown): void {
  const isBlock = isRules(value);
  const prelude = isBlock || value === true || value === '' ? key : `${key} ${value as string}`;
  if (!isContained(prelude, ';{')) reject(walk, key, UNBALANCED_KEY);
  if (!isBlock) return emit(walk, `${prelude};`);

  const outer = walk.body;
  const hasOwnBody = OWN_BODY.test(key);
  walk.body = '';
  visitRules(
    walk,
    hasOwnBody ? { bare: HOLDS_PROPERTIES.test(key) ? 'properties' : 'descriptors' } : place,
    key,
    value,
  );
  const body = walk.body;
  walk.body = outer;
  // An empty layer still takes its place in the order, and empty keyframes still fire events.
  if (body || /^@(layer|keyframes)/i.test(key)) emit(walk, `${key}{${body}}`);
}

function visitStyleRule(walk: TWalk, { selectors: parents }: TPlace, key: string, rules: object): void {
  let selectors = splitSelectors(key) ?? reject(walk, key, UNBALANCED_KEY);
  if ((parents?.length ?? 1) * selectors.length > MAX_SELECTORS) {
    reject(walk, key, `the lists multiply past ${MAX_SELECTORS} selectors. Group them with :is().`);
  }
  if (parents) selectors = nestSelectors(parents, selectors);
  let length = 0;
  for (const selector of selectors) length += selector.length;
  if (length > MAX_SELECTOR_LENGTH) reject(walk, key, 'the selectors grow too long. Repeat & less.');
  visitRules(walk, { selectors }, key, rules);
}

/** Visits one key. Takes the declarations that wait to be emitted, and gives back those that still do. */
function visitEntry(walk: TWalk, place: TPlace, key: string, value: unknown, waiting: string): string {
  if (Array.isArray(value)) {
    enter(walk, key, value);
    // Its items put the key on the path themselves.
    walk.keys[walk.keys.length - 1] = '';
    for (const item of value) waiting = visitEntry(walk, place, key, item, waiting);
    leave(walk);
    return waiting;
  }
  const isAtRule = key[0] === '@';
  if (!isAtRule && !isRules(value)) {
    const isDescriptor = place.bare === 'descriptors';
    // `inherits` is the one place in CSS where a boolean is a value.
    return waiting + declare(key, isDescriptor && key === 'inherits' ? value?.toString() : value, isDescriptor);
  }
  if (value == null || value === false) return waiting;
  emitDeclarations(walk, place, waiting);
  if (isAtRule) visitAtRule(walk, place, key, value);
  else visitStyleRule(walk, place, key, value);
  return '';
}

function visitRules(walk: TWalk, place: TPlace, key: string, rules: object): void {
  enter(walk, key, rules);
  let waiting = '';
  for (const name of Object.keys(rules)) {
    waiting = visitEntry(walk, place, name, (rules as Record<string, unknown>)[name], waiting);
  }
  emitDeclarations(walk, place, waiting);
  leave(walk);
}

/** Turns a style object into top-level rules, in source order. `selector` is the parent of the outermost keys. */
export function flatten(rules: object, selector?: string): string[] {
  const walk: TWalk = { rules: [], body: undefined, parents: [], keys: [] };
  visitRules(walk, { selectors: selector === undefined ? undefined : [selector] }, '', rules);
  return walk.rules;
}
