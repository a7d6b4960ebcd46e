import { getRequestEvent } from '$app/server';
import { createProvider, type IStyleProvider, type TProviderOptions } from '@effcss/core';
import { hostOf } from '@effcss/core/internal/adapter';
import {
  allowInHeaders,
  allowInMeta,
  createFlusher,
  createInjector,
  nonceUnder,
  policiesIn,
  type TTag,
} from '@effcss/core/internal/server';
import type { RequestEvent } from '@sveltejs/kit';
import { setFallback } from './context.ts';
import { nonceInHead, withNonce } from './kit/nonce.ts';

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
    let standIn: string | undefined;
    let pageNonce: string | undefined;
    const tags: TTag[] = [];
    const response = await resolve(event, {
      async transformPageChunk({ html, done }) {
        page += html;
        if (!done) return '';
        // SvelteKit tells its nonce to no hook, and anyone's may be in the markup. Only the finished response has it.
        if (!hostOf(getProvider()).options.nonce && /nonce[=-]/.test(page)) {
          standIn = crypto.randomUUID();
          pageNonce = nonceInHead(page);
        }
        const flush = createFlusher(getProvider(), standIn);
        const injector = createInjector((place) => {
          const news = flush(place);
          tags.push(...news);
          return news;
        }, 'utf-8');
        const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
        return allowInMeta(decoder.decode(injector.write(page)) + decoder.decode(injector.end()), tags);
      },
    });
    if (!tags.length) return response;

    const policies = policiesIn((name) => response.headers.get(name));
    const nonce = policies ? nonceUnder(policies, 'script') : pageNonce;
    const finished = standIn ? withNonce(response, standIn, nonce) : response;
    await allowInHeaders(finished.headers, tags, finished === response ? tags[0]!.attributes.nonce : nonce);
    return finished;
  };
}
