import type { TToken } from '../compiler/types.ts';

/**
 * A token for `text`. A function as `target` makes it callable, and the own keys of `target` are what spreading gives.
 * `member` supplies every other key on demand, so a chain costs nothing for the steps that it does not take.
 */
export const createToken = (text: string, target: object = {}, member?: (key: string) => unknown): TToken =>
  new Proxy(target, {
    get: (_, key) =>
      key === Symbol.toPrimitive || key === 'toString'
        ? () => text
        : ((target as Record<PropertyKey, unknown>)[key] ?? (typeof key === 'string' ? member?.(key) : undefined)),
  }) as TToken;

/** An object with a value for each of `keys`. */
export const recordOf = <V>(keys: readonly string[], valueOf: (key: string, index: number) => V): Record<string, V> =>
  Object.fromEntries(keys.map((key, index) => [key, valueOf(key, index)]));
