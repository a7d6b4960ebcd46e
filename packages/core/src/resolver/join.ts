import type { TFalsy } from './contract.ts';

/** Joins class strings, giving each name once. */
export const joinClasses = (...results: (string | TFalsy)[]): string =>
  [...new Set(results.filter(Boolean).join(' ').match(/\S+/g))].join(' ');

/** Joins attribute objects. Where several have the same attribute, it gets the words of all. */
export function joinAttributes(...results: (Readonly<Record<string, string>> | TFalsy)[]): Record<string, string> {
  const joined = new Map<string, string>();
  for (const result of results) {
    for (const [name, value] of Object.entries(result || {})) {
      joined.set(name, joined.has(name) ? joinClasses(joined.get(name), value) : value);
    }
  }
  return Object.fromEntries(joined);
}
