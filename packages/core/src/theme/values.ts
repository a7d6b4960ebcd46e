// Theme values may come from users. They enter only through `patch`, which copies what is safe.
import { MAX_DEPTH } from '../compiler/limits.ts';
import { isContained } from '../compiler/scan.ts';
import { isRules } from '../compiler/token.ts';
import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { fail } from '../diagnostics/fail.ts';
import type { TThemeValues } from './types.ts';

function isValue(key: string, value: unknown): boolean {
  const isSafe = typeof value === 'string' ? isContained(value, ';{!') : Number.isFinite(value);
  if (isDev && process.env.NODE_ENV !== 'production' && !isSafe && value != null) {
    warnOnce(
      `Dropped the theme value "${key}". A value is a finite number, or text that closes its strings, brackets and comments and has no ";", "{" or "!" outside them.`,
    );
  }
  return isSafe;
}

function warnIfHasUnit(key: string, value: unknown): void {
  const hasUnit = (item: unknown): boolean => typeof item === 'string' && /^[-\d.]+[a-z%]+$/i.test(item);
  if (/^(size|space|radius|time|angle)$/.test(key) && [value].flat().some(hasUnit)) {
    warnOnce(
      `The theme's "${key}" has a unit, so nothing that reads it will apply. Give a number: theme.${key} adds the unit.`,
    );
  }
}

/** `base` with `changes` merged in, changing neither. An array replaces the old value, and `null` removes it. */
export function patch(base: unknown, changes: unknown, depth = 0): TThemeValues {
  if (!isRules(changes) || depth > MAX_DEPTH) fail('Theme values must be an object that does not contain itself.');
  // A map, so that no key reaches a prototype.
  const merged = new Map(isRules(base) ? Object.entries(base) : []);
  for (const [key, value] of Object.entries(changes)) {
    if (isDev && process.env.NODE_ENV !== 'production' && !depth) warnIfHasUnit(key, value);
    if (value === null) merged.delete(key);
    else if (isRules(value)) merged.set(key, patch(merged.get(key), value, depth + 1));
    else if (Array.isArray(value)) {
      merged.set(
        key,
        value.map((item: unknown) => (isValue(key, item) ? item : null)),
      );
    } else if (isValue(key, value)) merged.set(key, value);
  }
  return Object.fromEntries(merged) as TThemeValues;
}

/** `values` without the leaves for which `isDropped` holds, given the leaf at the same path of `other`. */
export const prune = (
  values: object,
  other: unknown,
  isDropped: (leaf: unknown, otherLeaf: unknown) => boolean,
): TThemeValues =>
  Object.fromEntries(
    Object.entries(values).flatMap(([key, value]: [string, unknown]) => {
      const peer = isRules(other) ? other[key] : undefined;
      if (isRules(value)) return [[key, isRules(peer) ? prune(value, peer, isDropped) : value]];
      return isDropped(value, peer) ? [] : [[key, value]];
    }),
  ) as TThemeValues;
