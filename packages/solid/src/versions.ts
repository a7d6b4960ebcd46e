// All that differs between Solid 1.9 and 2. One build serves both, so it imports only what both export.
import { createRenderEffect } from 'solid-js';
import { ProviderContext } from './context.ts';

/** In Solid 2 a context is its own provider component. */
const isSolid2 = (): boolean => typeof ProviderContext === 'function';

export const contextProvider = (): typeof ProviderContext =>
  isSolid2() ? ProviderContext : (ProviderContext as unknown as { Provider: typeof ProviderContext }).Provider;

/** Tracks `compute`, and gives each result to `apply`. */
export function renderEffect<T>(compute: () => T, apply: (value: T) => void): void {
  if (isSolid2()) createRenderEffect(compute, apply);
  else (createRenderEffect as unknown as (run: () => void) => void)(() => apply(compute()));
}
