import { findTopLevel, skipToken } from './scan.ts';

/** Puts `parent` in place of each `&` that is not inside a string, a comment or an attribute selector. */
function substitute(selector: string, parent: string): string | undefined {
  let result: string | undefined;
  let copied = 0;
  for (let at = 0; at < selector.length; at++) {
    const char = selector[at];
    if (char === '&') {
      result = (result ?? '') + selector.slice(copied, at) + parent;
      copied = at + 1;
    } else at = Math.max(at, char === '[' ? findTopLevel(selector, at + 1, ']') : skipToken(selector, at));
  }
  return result === undefined ? result : result + selector.slice(copied);
}

/** The selectors of a list, or nothing when it is unbalanced or would end its rule. */
export function splitSelectors(list: string): string[] | undefined {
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
}

/** Every child under every parent. */
export function nestSelectors(parents: readonly string[], children: readonly string[]): string[] {
  const nested: string[] = [];
  for (const parent of parents) {
    for (const child of children) {
      const substituted = child.includes('&') ? substitute(child, parent) : undefined;
      nested.push(substituted ?? (child[0] === ':' || !child ? parent + child : `${parent} ${child}`));
    }
  }
  return nested;
}
