import { memoize } from './memoize.ts';
import { findTopLevel, skipToken } from './scan.ts';

/** The text around each place where the parent goes: every `&` outside strings, comments and attribute selectors. */
export const cutAtParent: (selector: string) => readonly string[] = /* @__PURE__ */ memoize((selector) => {
  const pieces: string[] = [];
  let start = 0;
  for (let at = 0; at < selector.length; at++) {
    const char = selector[at];
    if (char === '&') {
      pieces.push(selector.slice(start, at));
      start = at + 1;
    } else at = Math.max(at, char === '[' ? findTopLevel(selector, at + 1, ']') : skipToken(selector, at));
  }
  if (start) return [...pieces, selector.slice(start)];
  return ['', selector[0] === ':' || !selector ? selector : ` ${selector}`];
});

/** The selectors of a list, or nothing when it is unbalanced or would end its rule. */
export const splitSelectors: (list: string) => readonly string[] | undefined = /* @__PURE__ */ memoize((list) => {
  const selectors: string[] = [];
  for (let start = 0; ;) {
    const end = findTopLevel(list, start, ',;{');
    if (end < 0 || (end < list.length && list[end] !== ',')) return;
    const part = list.slice(start, end);
    const selector = part.trim();
    // Trimming must not part a backslash from the space that it escapes.
    selectors.push(selector.endsWith('\\') ? part.trimStart() : selector);
    if (end === list.length) return selectors;
    start = end + 1;
  }
});
