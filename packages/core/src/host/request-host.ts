import { warnOnce } from '../diagnostics/dev.ts';
import type { IStyleProvider } from '../provider/types.ts';
import type { THost } from './host.ts';
import type { TProviderOptions } from './types.ts';

/** The host of a request, in a framework that has no one tree to hand a provider down, as Astro with its islands. */
export interface TRequestHost extends THost {
  /** What `useStyleProvider` gives. */
  provider(options: TProviderOptions): IStyleProvider;
}

/** Gives the host of the request that is running. Only a server that follows its requests adds `run`. */
export type TRequests = (() => TRequestHost | undefined) & { run?: unknown };

/** Where all copies of the library find that function. */
export const REQUESTS = Symbol.for('effcss.request.v1');

type TGlobal = { [REQUESTS]?: TRequests };

export const requestHost = (): TRequestHost | undefined => (globalThis as TGlobal)[REQUESTS]?.();

export const isFollowingRequests = (): boolean => !!(globalThis as TGlobal)[REQUESTS]?.run;

function watchForAstro(): boolean {
  const command = (globalThis as { process?: { argv?: string[] } }).process?.argv?.[1] ?? '';
  const isAstro = /[\\/]astro(\.m?js)?$/.test(command) || Symbol.for('astro:render-scope') in globalThis;
  if (!isAstro) return false;
  (globalThis as TGlobal)[REQUESTS] ??= (): undefined => {
    warnOnce(
      'Astro sends its pages without the CSS of makers and recipes. Add effcss() from @effcss/vite to vite.plugins in astro.config.',
    );
  };
  return true;
}

/**
 * Astro without our plugin leaves this file to Node, so its build runs the check too. Nothing may read the result:
 * every bundle then drops the check with its message.
 */
export const isWatchingAstro: boolean = /* @__PURE__ */ watchForAstro();
