import { fail } from '../diagnostics/fail.ts';
import type { TRegistry } from '../registry/registry.ts';
import type { TMode } from '../resolver/naming.ts';
import type { TResolve } from '../resolver/resolve.ts';
import type { TSheetTable } from './sheet-table.ts';
import type { TTags } from './tags.ts';
import type { TTheming } from './theming.ts';
import type { IStyleProvider, TProviderOptions } from './types.ts';

/** What our own packages need from a provider, beyond its public members. */
export interface TInternals {
  registry: TRegistry;
  options: TProviderOptions;
  table: TSheetTable;
  tags: TTags;
  theming: TTheming;
  /** Registers a maker. Gives its resolve function, and the attribute that the names go into. */
  resolve(maker: unknown, mode: TMode): [resolve: TResolve, attribute: string];
}

/** A registered symbol, so that the ES module and CommonJS builds can share a provider. */
export const INTERNALS = Symbol.for('effcss.provider');

export const internalsOf = (provider: IStyleProvider): TInternals =>
  (provider as { [INTERNALS]?: TInternals } | undefined)?.[INTERNALS] ??
  fail('This is not a style provider. Pass the result of createProvider() or useStyleProvider().');
