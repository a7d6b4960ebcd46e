import { getRequestEvent } from '$app/server';
import { createProvider, type IStyleProvider, type TProviderOptions } from '@effcss/core';
import { createFlusher, createInjector, type TTag } from '@effcss/core/internal';
import type { RequestEvent } from '@sveltejs/kit';
import { setFallback } from './context.ts';
import { allowInHeaders, allowInMeta, findNonce } from './kit/csp.ts';

/** SvelteKit's `Handle`, which its versions 2 and 3 export from different modules. */
type THandle = (input: {
  event: RequestEvent;
  resolve(
    event: RequestEvent,
    options: { transformPageChunk(chunk: { html: string; done: boolean }): Promise<string> },
  ): Response | Promise<Response>;
}) => Promise<Response>;

/** By `locals`, which all copies of a request's event share. A provider is made on first use: endpoints need none. */
const providers = new WeakMap<object, () => IStyleProvider>();

function currentProvider(): IStyleProvider | undefined {
  let event: RequestEvent;
  try {
    event = getRequestEvent();
  } catch {
    // A component rendered outside any request.
    return undefined;
  }
  return providers.get(event.locals)?.();
}

/**
 * A `handle` hook that gives each request a provider and puts its CSS in the page's `<head>`. Components find that
 * provider with no set-up. Under SvelteKit's `csp` option, our tags are allowed the way that its own are.
 * The options can be a function of the request; it runs after the hooks that follow this one.
 * @example export const handle = createHandle({ persist: true }); // src/hooks.server.ts
 */
export function createHandle(options?: TProviderOptions | ((event: RequestEvent) => TProviderOptions)): THandle {
  setFallback(currentProvider);

  return async ({ event, resolve }) => {
    let provider: IStyleProvider | undefined;
    const getProvider = (): IStyleProvider =>
      (provider ??= createProvider(typeof options === 'function' ? options(event) : options));
    providers.set(event.locals, getProvider);

    let page = '';
    let tags: TTag[] = [];
    const response = await resolve(event, {
      async transformPageChunk({ html, done }) {
        page += html;
        if (!done) return '';
        const flush = createFlusher(getProvider(), findNonce(page));
        const injector = createInjector((place) => {
          const news = flush(place);
          tags = [...tags, ...news];
          return news;
        });
        return allowInMeta(injector.write(page) + injector.end(), tags);
      },
    });
    if (tags.length) await allowInHeaders(response.headers, tags);
    return response;
  };
}
