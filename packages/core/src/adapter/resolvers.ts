import { isDev } from '../diagnostics/dev.ts';
import type { THost } from '../host/host.ts';
import { treeHost } from '../host/page-host.ts';
import { sheetOn } from '../makers/extracted.ts';
import { resolveOf, tableOf } from '../makers/sheet-table.ts';
import type { TStyleSheetMaker } from '../makers/types.ts';
import { useSheet } from '../makers/use-sheet.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { attributeOf, type TMode } from '../resolver/naming.ts';
import { trackResolver } from './hot-reload.ts';
import type { TAttrsResolver, TClassResolver } from './types.ts';

const hostFor = (provider: IStyleProvider | undefined, maker: object): THost =>
  treeHost(provider, isDev && process.env.NODE_ENV !== 'production' && !!sheetOn(maker)?.tokens);

/** One resolver for each host, sheet and mode, so that it keeps its identity from one render to the next. */
function addResolver(host: THost, maker: object, mode: TMode): object {
  const { inComponents } = tableOf(host);
  const slot = useSheet(host, inComponents.get(maker)?.maker ?? maker, mode);
  inComponents.set(maker, slot);
  if (slot[mode]) return slot[mode];
  const resolve = resolveOf(slot, mode);
  const attribute = attributeOf(slot.binding.naming.key, mode);
  // Most calls pass one selector, which is found in fewer steps without its list.
  const resolver =
    mode === 'c'
      ? (...selectors: unknown[]) => resolve(selectors.length > 1 ? selectors : selectors[0])
      : (...selectors: unknown[]) => ({ [attribute]: resolve(selectors) });
  if (isDev && process.env.NODE_ENV !== 'production') trackResolver(resolver, host, slot);
  return (slot[mode] = resolver);
}

/** Registers a maker with the tree's provider, or the page, and gives its class resolver. */
export function classResolver<C>(provider: IStyleProvider | undefined, maker: TStyleSheetMaker<C>): TClassResolver<C> {
  const host = hostFor(provider, maker);
  return (tableOf(host).inComponents.get(maker)?.c ?? addResolver(host, maker, 'c')) as TClassResolver<C>;
}

/** Registers a maker with the tree's provider, or the page, and gives its attribute resolver. */
export function attrsResolver<C>(provider: IStyleProvider | undefined, maker: TStyleSheetMaker<C>): TAttrsResolver<C> {
  const host = hostFor(provider, maker);
  return (tableOf(host).inComponents.get(maker)?.a ?? addResolver(host, maker, 'a')) as TAttrsResolver<C>;
}
