/**
 * One value for all copies of the library in a page or a process: an installed kit may bring its own adapter.
 * There is one for each `owner`, so that two copies of a framework do not share a context. The version in `name` must
 * change with the value's shape.
 */
export function acrossCopies<T>(name: `effcss.${string}.v${number}`, owner: object, create: () => T): T {
  const values = ((globalThis as Record<symbol, WeakMap<object, T> | undefined>)[Symbol.for(name)] ??= new WeakMap());
  if (!values.has(owner)) values.set(owner, create());
  return values.get(owner)!;
}
