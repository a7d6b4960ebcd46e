// Gives each request a host that every component and module finds by itself, and puts its rules in the response.
import { isDev } from '../diagnostics/dev.ts';
import { REQUESTS, type TRequestHost, type TRequests } from '../host/request-host.ts';
import { createHost } from '../host/host.ts';
import { moduleEntries } from '../host/module-entries.ts';
import { sharedValues } from '../host/shared-values.ts';
import type { TProviderOptions } from '../host/types.ts';
import { checkOptions } from '../provider/check-options.ts';
import { createProvider, warnIfIgnored } from '../provider/create-provider.ts';
import { providerOf } from '../provider/provider.ts';
import { runtimeEngine } from '../provider/runtime.ts';
import type { IStyleProvider } from '../provider/types.ts';
import { createRecipeMemory, type TRecipeMemory } from './recipe-memory.ts';
import { styleResponse } from './style-response.ts';

interface TOpenRequest extends TRequestHost {
  identity: object;
}

/** The part of `AsyncLocalStorage` that is used here. */
export interface TRequestStorage {
  getStore(): TOpenRequest | undefined;
  run<T>(request: TOpenRequest, work: () => T): T;
}

export interface TRenderOptions {
  /** The same object for a request that is rewritten, and so passes again. */
  identity: object;
  /** Waits for the whole page, so that all its rules are in the head. */
  isWhole: boolean;
}

export interface TRequestFollower extends TRequests {
  run(render: () => Promise<Response>, options: TRenderOptions): Promise<Response>;
}

async function styleRequest(
  storage: TRequestStorage,
  recipes: TRecipeMemory,
  render: () => Promise<Response>,
  { identity, isWhole }: TRenderOptions,
): Promise<Response> {
  if (storage.getStore()?.identity === identity) return render();
  let provider: IStyleProvider | undefined;
  const open = (): IStyleProvider => (provider ??= providerOf(host, runtimeEngine));

  const host: TOpenRequest = Object.assign(createHost(), {
    identity,
    provider(options: TProviderOptions) {
      if (options.emulate) return createProvider(options);
      if (!host.features.settings) host.options = checkOptions(options);
      if (isDev && process.env.NODE_ENV !== 'production') warnIfIgnored(options, host.options);
      return open();
    },
  });
  recipes.follow(host);
  return styleResponse(await storage.run(host, render), {
    host,
    isWhole,
    bringRecipe: (className) => recipes.bring(host, className),
    providerToSend() {
      // The markup tells which values this page uses. Who read one meanwhile may be another request.
      host.clock = sharedValues()?.clock;
      return provider || host.registry.order.length || moduleEntries().length ? open() : undefined;
    },
  });
}

/** One follower serves the process, since a development server loads the library once for each of its environments. */
export function followRequests(createStorage: () => TRequestStorage): TRequestFollower {
  const shared = globalThis as { [REQUESTS]?: TRequestFollower };
  if (!shared[REQUESTS]?.run) {
    const storage = createStorage();
    const recipes = createRecipeMemory();
    const run: TRequestFollower['run'] = (render, options) => styleRequest(storage, recipes, render, options);
    shared[REQUESTS] = Object.assign(() => storage.getStore(), { run });
  }
  return shared[REQUESTS];
}
