import { SELECTOR_MARK } from '../compiler/markers.ts';
import { memoize } from '../compiler/memoize.ts';
import { fromBem, tokenOf } from '../resolver/paths.ts';
import { mergeInto } from './merge.ts';
import { currentRun } from './run.ts';

// The same string each time, which the engine need not look up again to use it as a key.
export const select: (path: string) => string = /* @__PURE__ */ memoize(
  (path) => SELECTOR_MARK + tokenOf(path) + SELECTOR_MARK,
);

export const bem = (path: string): string => select(fromBem(path));

export const ref = (maker: unknown, path: string): string => currentRun().refer(maker, tokenOf(path));

export function each(source: object, make: (key: never, value: never) => unknown): object {
  const rules = {};
  for (const [key, value] of Array.isArray(source) ? source.entries() : Object.entries(source)) {
    const made = make(key as never, value as never);
    if (made) mergeInto(rules, made, true);
  }
  return rules;
}

export const range = (count: number, make: (step: number) => unknown): object =>
  each(Array.from({ length: count }), (index: number) => make(index + 1));

export const when = (condition: unknown, rules: object, otherwise: object = {}): object =>
  condition ? rules : otherwise;
