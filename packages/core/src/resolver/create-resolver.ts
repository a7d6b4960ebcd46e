import { escapeAttribute } from '../compiler/escape.ts';
import { fromBem } from './paths.ts';
import type { TResolve } from './resolve.ts';
import type { TResolved, TResolver } from './types.ts';

const toPath = (bem: unknown): unknown => (typeof bem === 'string' ? fromBem(bem) : bem);

/** The public resolver over `resolve`, whose results go into `attribute`. */
export function createResolver<T>(resolve: TResolve, attribute: string): TResolver<T> {
  // `$` and `toString` are not enumerable, so that spreading gives the attribute alone.
  const resolved = (selector: unknown, full?: boolean): TResolved => {
    const value = resolve(selector, full);
    return Object.defineProperties(
      { [attribute]: value },
      { $: { value }, toString: { value: () => `${attribute}="${escapeAttribute(value)}"` } },
    ) as TResolved;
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
