// The one place that knows how CSS is tokenised: where strings, comments, escapes, URLs and brackets end.

const UNBALANCED = -1;

/** The index of the `closer` that ends a string or an unquoted URL. */
function findCloser(text: string, from: number, closer: string): number {
  for (let at = from; at < text.length; at++) {
    const char = text[at];
    if (char === closer) return at;
    if (char === '\\') at += text.startsWith('\r\n', at + 1) ? 2 : 1;
    else if (closer !== ')' && (char === '\n' || char === '\r' || char === '\f')) break;
  }
  return UNBALANCED;
}

/** Room for `url` with every letter escaped. */
const LOOK_BEHIND = 32;
// oxlint-disable-next-line no-control-regex -- markers become parts of names
const LAST_NAME = /([-\w#@\0-\x03\x80-\uffff]|\\[\da-f]+(\r\n|\s)|\\[^])*$/i;

/** Like `skipToken`, for a `(`: an unquoted URL is one token, in which quotes and comments mean nothing. */
function skipUrl(text: string, at: number): number {
  const last = text.charCodeAt(at - 1);
  // Every spelling of `url` ends in `l`, a marker, `6c`, `4c` or white space. Other functions skip the expressions.
  if (last > 32 && (last | 32) !== 108 && ((last | 32) !== 99 || text.charCodeAt(at - 2) > 57)) return at;
  const name = LAST_NAME.exec(text.slice(Math.max(0, at - LOOK_BEHIND), at))![0];
  if (!/url$|[^-\w]/i.test(name) || /^[ \t\n\r\f]*["']/.test(text.slice(at + 1))) return at;
  const end = findCloser(text, at + 1, ')');
  // `\75rl(` is a URL and `my-url(` is not. Such a name passes when both readings end in the same place.
  return /^url$/i.test(name) || !/["'([{]|\/\*/.test(text.slice(at + 1, end)) ? end : UNBALANCED;
}

/** The last index of the string, comment, escape or unquoted URL that starts at `at`; `at` itself if none does. */
export function skipToken(text: string, at: number): number {
  const char = text[at];
  if (char === '"' || char === "'") return findCloser(text, at + 1, char);
  if (char === '\\') return at + 1 < text.length ? at + 1 : UNBALANCED;
  if (char === '(') return skipUrl(text, at);
  if (char !== '/' || text[at + 1] !== '*') return at;
  const end = text.indexOf('*/', at + 2);
  return end < 0 ? UNBALANCED : end + 1;
}

/**
 * The index of the first of `stops` that is outside every string, comment and bracket, or the text's length.
 * Gives `UNBALANCED` when something before that is left open or closed wrongly.
 */
export function findTopLevel(text: string, from: number, stops: string): number {
  const closers: string[] = [];
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    // Letters, digits, `-` and `.` are most of any CSS and never matter here.
    if ((code > 96 && code < 123) || (code > 47 && code < 58) || code === 45 || code === 46) continue;
    const char = text[at]!;
    if (!closers.length && stops.includes(char)) return at;
    const end = skipToken(text, at);
    if (end < 0) return UNBALANCED;
    if (end > at) at = end;
    else if (char === '(') closers.push(')');
    else if (char === '[') closers.push(']');
    else if (char === '{') closers.push('}');
    else if ((char === ')' || char === ']' || char === '}') && closers.pop() !== char) return UNBALANCED;
  }
  return closers.length ? UNBALANCED : text.length;
}

/** True when `text` closes all that it opens and has none of `stops` outside strings and brackets. */
export const isContained = (text: string, stops: string): boolean => findTopLevel(text, 0, stops) === text.length;
