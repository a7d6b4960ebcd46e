import { escapeAttribute } from '../compiler/escape.ts';
import { fromBem } from './paths.ts';
import type { TResolve } from './resolve.ts';
import type { TResolved, TResolver } from './types.ts';

const toPath = (bem: unknown): unknown => (typeof bem === 'string' ? fromBem(bem) : bem);

/** The public resolver over `resolve`, whose results go into `attribute`. `extend` may add to the attributes. */
export function createResolver<T>(
  resolve: TResolve,
  attribute: string,
  extend?: (attributes: Record<string, string>) => void,
): TResolver<T> {
  // `$` and `toString` are not enumerable, so that spreading gives the attribute alone.
  const resolved = (selector: unknown, full?: boolean): TResolved => {
    const attributes = { [attribute]: resolve(selector, full) };
    extend?.(attributes);
    const toString = (): string =>
      Object.entries(attributes)
        .map(([name, value]) => `${name}="${escapeAttribute(value)}"`)
        .join(' ');
    return Object.defineProperties(attributes, {
      $: { value: attributes[attribute] },
      toString: { value: toString },
    }) as TResolved;
  };

  const chain = (block: string, element: string, modifiers: object): object => ({
    b: (name: string) => chain(name, '', {}),
    e: (name: string) => chain(block, name, {}),
    m: (more: object) => chain(block, element, { ...modifiers, ...more }),
    get $() {
      return resolved({ [block]: { [element]: modifiers } });
    },
  });

  const resolver = (bem?: unknown): object =>
    bem === undefined ? chain('', '', {}) : resolved(Array.isArray(bem) ? bem.map(toPath) : toPath(bem));
  resolver.list = (...paths: unknown[]) => resolved(paths);
  resolver.obj = (value: unknown, nodes?: 'full') => resolved(value, nodes === 'full');
  return resolver as TResolver<T>;
}
