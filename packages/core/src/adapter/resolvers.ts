// One resolver per provider, maker and mode. So a render costs two look-ups, a resolver keeps its identity, and
// components that name a maker keep its names after `remake` has put other CSS under them.
import type { TStyleSheetMaker } from '../makers/types.ts';
import { internalsOf } from '../provider/internals.ts';
import type { IStyleProvider } from '../provider/types.ts';
import type { TMode } from '../resolver/naming.ts';
import { defaultProvider } from './default-provider.ts';
import type { TAttrsResolver, TClassResolver } from './types.ts';

type TCache = Record<TMode, WeakMap<object, unknown>>;

const caches = /* @__PURE__ */ new WeakMap<IStyleProvider, TCache>();

function openCache(provider: IStyleProvider): TCache {
  const { outputs } = internalsOf(provider).registry;
  const cache: TCache = { a: new WeakMap(), c: new WeakMap() };
  // `dispose` is the change that names no entry. After it, makers must be registered again.
  const forget = (id?: string): void => {
    if (id !== undefined) return;
    caches.delete(provider);
    outputs.delete(forget);
  };
  outputs.add(forget);
  caches.set(provider, cache);
  return cache;
}

function resolverOf(provider: IStyleProvider, maker: object, mode: TMode): unknown {
  const cache = (caches.get(provider) ?? openCache(provider))[mode];
  let resolver = cache.get(maker);
  if (!resolver) {
    const [resolve, attribute] = internalsOf(provider).resolve(maker, mode);
    resolver =
      mode === 'c'
        ? (...selectors: unknown[]) => resolve(selectors)
        : (...selectors: unknown[]) => ({ [attribute]: resolve(selectors) });
    cache.set(maker, resolver);
  }
  return resolver;
}

/** Registers a maker with the tree's provider, or the default one, and gives its class resolver. */
export const classResolver = <C>(provider: IStyleProvider | undefined, maker: TStyleSheetMaker<C>): TClassResolver<C> =>
  resolverOf(provider ?? defaultProvider(), maker, 'c') as TClassResolver<C>;

/** Registers a maker with the tree's provider, or the default one, and gives its attribute resolver. */
export const attrsResolver = <C>(provider: IStyleProvider | undefined, maker: TStyleSheetMaker<C>): TAttrsResolver<C> =>
  resolverOf(provider ?? defaultProvider(), maker, 'a') as TAttrsResolver<C>;
