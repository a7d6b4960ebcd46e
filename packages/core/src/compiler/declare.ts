import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { warnIfMisspelt } from './misspelling.ts';
import { SELECTOR_MARK } from './markers.ts';
import { describeProperty } from './property.ts';
import { isContained } from './scan.ts';
import { isToken } from './token.ts';

/** A quick yes for most values: words, numbers and flat parentheses, with nothing that could hide or end anything. */
const PLAIN = /^[-\w #%+,./]*(\([-\w #%+,./]*\)[-\w #%+,./]*){0,9}$/;

/** True when `text` can only ever be the value of the property `name`. */
const isSafeValue = (name: string, text: string): boolean =>
  // In an ordinary property, a `{` would make the browser read the declaration again as a nested rule.
  PLAIN.test(text) || (isContained(text, name.startsWith('--') ? ';' : ';{') && !text.includes(SELECTOR_MARK));

/**
 * One declaration with its prefixed copies and final `;`, or nothing for a value that is absent or unsafe.
 * With `plainNumbers`, as in descriptors, a number gets no unit.
 */
export function declare(key: string, value: unknown, plainNumbers?: boolean): string {
  if (value == null || typeof value === 'boolean') return '';
  const { name, unit, prefixes } = describeProperty(key);
  let text: string | undefined;
  if (typeof value === 'number') {
    if (Number.isFinite(value)) text = value && !plainNumbers ? value + unit : `${value}`;
  } else if (typeof value === 'string' || isToken(value)) {
    text = `${value}`;
    if (!text && !name.startsWith('--')) return '';
    if (!isSafeValue(name, text)) text = undefined;
  }

  if (isDev && process.env.NODE_ENV !== 'production') {
    if (name) warnIfMisspelt(key, name);
    if (!name) warnOnce(`Dropped "${key}": it is not a property name. A nested rule takes an object as its value.`);
    else if (text === undefined) {
      warnOnce(
        `Dropped the value of "${key}": ${typeof value === 'function' ? 'a function' : String(value)}. A value is a finite number, a token, or text that closes its strings, brackets and comments and has no ";" or "{" outside them.`,
      );
    }
  }
  if (!name || text === undefined) return '';

  const declaration = `${name}:${text || ' '};`;
  let copies = '';
  // Only the shorthand form of text-decoration needs its prefix.
  if (prefixes.length && (name !== 'text-decoration' || text.includes(' '))) {
    for (const prefix of prefixes) copies += prefix + declaration;
  } else if (text === 'stretch' && /^(min-|max-)?(width|height|(inline|block)-size)$/.test(name)) {
    copies = `${name}:-webkit-fill-available;${name}:-moz-available;`;
  }
  return copies + declaration;
}
