import { createProvider, useStyleProvider, type TProviderOptions } from '@effcss/core';
import { createFlusher, createInjector, type TTag } from '@effcss/core/internal';
import type { App } from 'vue';
import { effcss } from '../plugin.ts';
import type { TEventContext } from './types.ts';

/** The part of `NuxtApp` that a server uses. */
interface TServerApp {
  vueApp: App;
  ssrContext: { event: { context: TEventContext }; head: { push(input: object): unknown } };
  hook(name: 'app:rendered', callback: () => void): unknown;
}

/** Where Unhead puts an inline style. Stating it stops Unhead from sorting our tags by their content. */
const PRIORITY = 60;

export function setUpBrowser({ vueApp }: { vueApp: App }, options: TProviderOptions): void {
  vueApp.use(effcss, { provider: useStyleProvider(options) });
}

export function setUpServer(nuxtApp: TServerApp, options: TProviderOptions): void {
  const { event, head } = nuxtApp.ssrContext;
  const provider = createProvider({ ...options, nonce: event.context.nonce ?? event.context.security?.nonce });
  const flush = createFlusher(provider);
  const own: TEventContext['effcss'] = (event.context.effcss = { openStream: () => createInjector(flush) });
  nuxtApp.vueApp.use(effcss, { provider });

  nuxtApp.hook('app:rendered', () => {
    if (own.stream) return;
    const input: Record<TTag['name'], object[]> = { style: [], script: [] };
    for (const { name, attributes, text } of flush('head')) {
      // A script behind a stylesheet would wait for it.
      input[name].push({ ...attributes, innerHTML: text, tagPriority: name === 'style' ? PRIORITY : PRIORITY - 1 });
    }
    head.push(input);
  });
}
