import { fail } from '../diagnostics/fail.ts';
import { createRegistry, type TRegistry } from '../registry/registry.ts';
import { sharedValues } from './shared-values.ts';
import type { TProviderOptions } from './types.ts';

/** One page's or one request's styles. It knows no feature: each keeps its own state here, from its first use. */
export interface THost {
  readonly registry: TRegistry;
  options: TProviderOptions;
  features: Record<string, unknown>;
  /** The shared values that were read up to this time are none of its business, or it has them. */
  clock?: number;
}

export function createHost(options: TProviderOptions = {}): THost {
  const host: THost = { registry: createRegistry(), options, features: {}, clock: sharedValues()?.clock };
  host.registry.prepare = (entry) => sharedValues()?.bring(host, entry);
  return host;
}

/** A feature's state. Every copy of the library reads it, so a change of its shape needs a new version in `HOST`. */
export const stateOf = <State>(host: THost, feature: string, create: (host: THost) => State): State =>
  (host.features[feature] ??= create(host)) as State;

/** Where a provider has its host, and a page its default one. */
export const HOST = /* @__PURE__ */ Symbol.for('effcss.host.v1');

export const hostOf = (provider: object): THost =>
  (provider as { [HOST]?: THost } | undefined)?.[HOST] ??
  fail('This is not a style provider. Pass the result of createProvider() or useStyleProvider().');
