import { fail } from '../diagnostics/fail.ts';
import { findTopLevel } from './scan.ts';

const BLANKS = /(?:[\s;]|\/\*[^]*?\*\/)*/y;

/** Cuts CSS text into its top-level rules, which is how the CSSOM takes it. The rules themselves stay as written. */
export function splitRules(text: string): string[] {
  const rules: string[] = [];
  for (let start = 0; ;) {
    BLANKS.lastIndex = start;
    BLANKS.test(text);
    start = BLANKS.lastIndex;
    if (start === text.length) return rules;

    const isAtRule = text[start] === '@';
    let end = findTopLevel(text, start, isAtRule ? '{;' : '{');
    if (text[end] === '{') {
      end = findTopLevel(text, end + 1, '}');
      if (end === text.length) end = -1;
    }
    if (end < 0 || (end === text.length && !isAtRule)) {
      const line = text.slice(0, start).split('\n').length;
      fail(
        `The rule on line ${line} ("${text.slice(start, start + 30)}") is not whole. Give it a selector, and close its brackets, strings and comments.`,
      );
    }
    rules.push(end === text.length ? `${text.slice(start)};` : text.slice(start, end + 1));
    start = Math.min(end + 1, text.length);
  }
}
