import { connect } from '../registry/connect.ts';
import { createRegistry } from '../registry/registry.ts';
import { assembleProvider } from './assemble-provider.ts';
import { readSettings } from './settings.ts';
import type { IStyleProvider, TProviderOptions } from './types.ts';

/**
 * A new provider: one per request, per shadow root or per micro-frontend.
 * @example const provider = createProvider({ attrs: { mode: 'c' }, nonce });
 */
export function createProvider(options: TProviderOptions = {}): IStyleProvider {
  const settings = readSettings(options);
  const registry = createRegistry();
  if (settings.target) connect(registry, settings.target, { ...options, owner: settings.pre }, true);
  return assembleProvider(registry, options, settings);
}
