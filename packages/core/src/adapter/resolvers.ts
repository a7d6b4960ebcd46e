// One resolver per provider, maker and mode. So a render costs two look-ups, a resolver keeps its identity, and
// components that name a maker keep its names after `remake` has put other CSS under them.
import { isDev } from '../diagnostics/dev.ts';
import type { TStyleSheetMaker } from '../makers/types.ts';
import { internalsOf } from '../provider/internals.ts';
import type { TSlot } from '../provider/sheet-table.ts';
import type { IStyleProvider } from '../provider/types.ts';
import type { TMode } from '../resolver/naming.ts';
import { defaultProvider } from './default-provider.ts';
import { trackResolver } from './hot-reload.ts';
import type { TAttrsResolver, TClassResolver } from './types.ts';

interface TCache extends Record<TMode, WeakMap<object, object>> {
  slots: WeakMap<object, TSlot>;
}

const caches = /* @__PURE__ */ new WeakMap<IStyleProvider, TCache>();

function openCache(provider: IStyleProvider): TCache {
  const { registry, table } = internalsOf(provider);
  const cache: TCache = { a: new WeakMap(), c: new WeakMap(), slots: new WeakMap() };
  // After `dispose`, makers must be registered again.
  const forget = (): void => {
    if (table.slots.size) return;
    caches.delete(provider);
    registry.outputs.delete(forget);
  };
  registry.outputs.add(forget);
  caches.set(provider, cache);
  return cache;
}

function addResolver(provider: IStyleProvider, maker: object, mode: TMode): object {
  const internals = internalsOf(provider);
  // If the other mode has used this maker, that sheet is meant, whichever maker it has now.
  const current = caches.get(provider)?.slots.get(maker)?.maker ?? maker;
  const [resolve, attribute] = internals.resolve(current, mode);
  const resolver =
    mode === 'c'
      ? (...selectors: unknown[]) => resolve(selectors)
      : (...selectors: unknown[]) => ({ [attribute]: resolve(selectors) });
  const slot = internals.table.find(current)!;
  const cache = caches.get(provider) ?? openCache(provider);
  cache.slots.set(maker, slot);
  cache[mode].set(maker, resolver);
  if (isDev && process.env.NODE_ENV !== 'production') {
    trackResolver(resolver, provider, slot, () => cache[mode].delete(maker));
  }
  return resolver;
}

const resolverOf = (provider: IStyleProvider, maker: object, mode: TMode): object =>
  caches.get(provider)?.[mode].get(maker) ?? addResolver(provider, maker, mode);

/** Registers a maker with the tree's provider, or the default one, and gives its class resolver. */
export const classResolver = <C>(provider: IStyleProvider | undefined, maker: TStyleSheetMaker<C>): TClassResolver<C> =>
  resolverOf(provider ?? defaultProvider(), maker, 'c') as TClassResolver<C>;

/** Registers a maker with the tree's provider, or the default one, and gives its attribute resolver. */
export const attrsResolver = <C>(provider: IStyleProvider | undefined, maker: TStyleSheetMaker<C>): TAttrsResolver<C> =>
  resolverOf(provider ?? defaultProvider(), maker, 'a') as TAttrsResolver<C>;
