import { MAX_DEPTH } from '../compiler/limits.ts';
import { isRules } from '../compiler/token.ts';
import { fail } from '../diagnostics/fail.ts';

type TObject = Record<string, unknown>;

/** Assigns an own property even when `key` is `__proto__`. */
function setOwn(target: TObject, key: string, value: unknown): void {
  if (key !== '__proto__') target[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/**
 * Merges `source` into `target`, copying what it must change below that.
 * With `asLaterRules` the result applies as `source` written after `target` would: a repeated key moves to the end.
 */
export function mergeInto(target: TObject, source: object, asLaterRules?: boolean, path: string[] = []): TObject {
  for (const key of Object.keys(source)) {
    let value = (source as TObject)[key];
    if (Object.hasOwn(target, key)) {
      const old = target[key];
      if (asLaterRules) delete target[key];
      if (asLaterRules && key === '@font-face') value = [old, value].flat();
      else if (Array.isArray(old) && Array.isArray(value)) value = [...old, ...value];
      else if (isRules(old) && isRules(value)) {
        if (path.length > MAX_DEPTH)
          fail(
            `At ${path.slice(0, 4).join(' > ')} > …: merged objects contain themselves or nest more than ${MAX_DEPTH} deep. Remove the cycle.`,
          );
        value = mergeInto({ ...old }, value, asLaterRules, [...path, key]);
      }
    }
    setOwn(target, key, value);
  }
  return target;
}

export function merge(...sources: unknown[]): TObject {
  const merged: TObject = {};
  for (const source of sources) {
    if (source && typeof source === 'string') fail('CSS text cannot be merged. Use its maker as a sheet of its own.');
    if (source) mergeInto(merged, source);
  }
  return merged;
}
