// The one place that knows how rules nest. `flatten` reads objects and `compileText` reads text; both ask here.
import { findTopLevel } from './scan.ts';
import { cutAtParent, splitSelectors } from './selectors.ts';

// Nested lists multiply, so a short style could otherwise fill the memory.
const MAX_SELECTORS = 10_000;
const MAX_SELECTOR_LENGTH = 1_000_000;

/** At-rules whose bodies are their own. Every other at-rule but `@scope` wraps the current selectors. */
const OWN_BODY =
  /^@(-\w+-)?(keyframes|font-(face|feature-values|palette-values)|property|page|counter-style|position-try|view-transition|color-profile|function)(?![-\w])/i;

/** A quick yes for most keys of a maker. Each is new, so remembering how it splits would gain nothing. */
// oxlint-disable-next-line no-control-regex -- the marks of a selector
const ONE_NAME = /^[-\w.\x01]+$/;

/** What `&` and bare declarations stand for in `@scope`. */
const SCOPE_ROOT = ':where(:scope)';

/** The inside of a rule, or the top level. */
export interface TPlace {
  /** The parents of what stands here. Under `['']`, `&` stands for nothing. */
  selectors?: readonly string[];
  /** Inside an at-rule, the prelude to write around its body. */
  prelude?: string;
  /** The prelude of the at-rule whose own body this is, such as `@font-face`. Declarations need no selector there. */
  owner?: string;
  isScoped?: boolean;
}

export const UNBALANCED_KEY =
  'the key is not one selector list or at-rule. Close its brackets, strings and comments, and remove ; { }';

/** Throws, and says where in the style the problem is. */
export type TReject = (problem: string) => never;

/** What `&` is natively: one compound selector. In a scope, a parent that does not name the root is below it. */
const asCompound = (parents: readonly string[], isScoped?: boolean): string =>
  `:is(${parents.map((parent) => (!isScoped || /&|:scope/i.test(parent) ? parent : `${SCOPE_ROOT} ${parent}`)).join()})`;

/** The selectors of `list` under each parent. */
function nestSelectors({ selectors: parents, isScoped }: TPlace, list: string, reject: TReject): readonly string[] {
  if (!parents && ONE_NAME.test(list)) return [list];
  const children = splitSelectors(list) ?? reject(UNBALANCED_KEY);
  if (!parents) return children;
  const selectors: string[] = [];
  let length = 0;
  for (const parent of parents) {
    for (const child of children) {
      const pieces = cutAtParent(child);
      length += (pieces.length - 1) * parent.length + child.length;
      if (length > MAX_SELECTOR_LENGTH || selectors.length === MAX_SELECTORS) {
        reject(`the selectors grow too long, or past ${MAX_SELECTORS} selectors. Group them with :is()`);
      }
      // A scope puts its root before the whole selector, but in `.night &` only the parent is below the root.
      // `:is()` can hold no pseudo-element and take no suffix.
      const needsRoot = isScoped && pieces[0] && !/::/.test(parent) && !/&[-\w]/.test(child);
      selectors.push(pieces.join(needsRoot ? asCompound([parent], isScoped) : parent));
    }
  }
  // With no parent to put in, spaces are left over, and nothing at all of a lone `&`.
  return parents[0] === '' ? nestSelectors({}, selectors.join(), reject).filter(Boolean) : selectors;
}

/** The place inside the rule `key`: a selector list, or the balanced prelude of an at-rule. */
export function nest(place: TPlace, key: string, reject: TReject): TPlace {
  const { selectors, isScoped } = place;
  if (key[0] !== '@') return { selectors: nestSelectors(place, key, reject), isScoped };
  if (OWN_BODY.test(key)) return { prelude: key, owner: key };
  if (!/^@scope(?![-\w])/i.test(key)) return { ...place, prelude: key };
  // Only a scope's roots belong to the parent. In its limits and its body, `&` is the root, as the browser knows.
  if (selectors?.[0] && /^@scope\s*\(/i.test(key)) {
    const start = key.indexOf('(') + 1;
    const end = findTopLevel(key, start, ')');
    // Unlike a key, a root that starts with `:` is a descendant.
    const roots = nestSelectors({}, key.slice(start, end), reject).map((root) => root.replace(/^:[^&]*$/, '& $&'));
    const nested = nestSelectors({ selectors: [asCompound(selectors, isScoped)] }, roots.join(), reject);
    key = `@scope (${nested.join()}${key.slice(end)}`;
  }
  return { prelude: key, isScoped: true };
}

/** The rule for declarations that stand at `place`. At the top level there is none. */
export function writeDeclarations({ selectors, owner, isScoped }: TPlace, declarations: string): string {
  const list = selectors ? selectors.join() : isScoped && SCOPE_ROOT;
  return list ? `${list}{${declarations}}` : owner ? declarations : '';
}

/** Puts the rules from `start` on inside an at-rule. */
export function wrapInAtRule(rules: string[], start: number, prelude: string): void {
  const body = rules.splice(start).join('');
  // An empty layer still takes its place in the order, and empty keyframes still fire events. Other empty rules go.
  if (body || /^@(layer|keyframes)/i.test(prelude)) rules.push(`${prelude}{${body}}`);
}
