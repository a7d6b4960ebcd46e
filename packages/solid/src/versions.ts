// All that differs between Solid 1.9 and 2. One build serves both, so it imports only what both export.
import { createEffect, createRenderEffect, createUniqueId, onCleanup, untrack } from 'solid-js';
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

/** As `renderEffect`, but after rendering and never on a server. `start` returns its undo. */
export function effect<T>(compute: () => T, start: (value: T) => () => void): void {
  if (isSolid2()) return createEffect(compute, start);
  (createEffect as unknown as (run: () => void) => void)(() => {
    const value = compute();
    onCleanup(untrack(() => start(value)));
  });
}

/**
 * True on a server and while hydrating. The versions have no flag in common for that, but in both an id starts with
 * `cl-` at any other time. It uses up an id, so both sides must call it.
 */
export const usesServerMarkup = (): boolean => !createUniqueId().startsWith('cl-');
