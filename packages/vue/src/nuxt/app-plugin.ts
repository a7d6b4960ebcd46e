import { createProvider, useStyleProvider, type TProviderOptions } from '@effcss/core';
import { createFlusher, createInjector, type TTag } from '@effcss/core/internal/server';
import type { App } from 'vue';
import { effcss } from '../plugin.ts';
import { receiveIslands, type THead } from './islands.ts';
import { nonceOf } from './nonce.ts';
import type { TEventContext } from './types.ts';

/** The part of `NuxtApp` that a server uses. */
interface TServerApp {
  vueApp: App;
  hook(name: 'vue:setup' | 'app:rendered', callback: () => void): unknown;
  ssrContext: { event: { context: TEventContext }; head: THead; islandContext?: object };
}

/** Where Unhead puts an inline style. Stating it stops Unhead from sorting our tags by their content. */
const PRIORITY = 60;

function toHeadInput(tags: readonly TTag[]): Record<TTag['name'], object[]> {
  const input: Record<TTag['name'], object[]> = { style: [], script: [] };
  for (const { name, attributes, text } of tags) {
    // A script behind a stylesheet would wait for it.
    input[name].push({ ...attributes, innerHTML: text, tagPriority: name === 'style' ? PRIORITY : PRIORITY - 1 });
  }
  return input;
}

export function setUpBrowser({ vueApp }: { vueApp: App }, options: TProviderOptions): void {
  const provider = useStyleProvider(options);
  vueApp.use(effcss, { provider });

  // Nuxt may make the head only when a component first asks for it.
  const globals = vueApp.config.globalProperties as { $head?: THead };
  let head = globals.$head;
  if (head) receiveIslands(head, provider);
  Object.defineProperty(globals, '$head', {
    configurable: true,
    enumerable: true,
    get: () => head,
    set(next: THead) {
      if (next !== head) receiveIslands(next, provider);
      head = next;
    },
  });
}

export function setUpServer(nuxtApp: TServerApp, options: TProviderOptions): void {
  const { event, head, islandContext } = nuxtApp.ssrContext;
  // The state, the appearance script and the nonce are the page's to send.
  const provider = createProvider(islandContext ? { ...options, noscript: true, persist: false } : options);
  const flush = createFlusher(provider, () => (islandContext ? undefined : nonceOf(event.context)));
  const own: TEventContext['effcss'] = { openStream: () => createInjector(flush, 'utf-8') };
  if (!islandContext) event.context.effcss = own;
  nuxtApp.vueApp.use(effcss, { provider });

  let push: THead['push'] | undefined;
  // Not sooner: an island's head ignores all pushes while the plugins run.
  nuxtApp.hook('vue:setup', () => void (push ??= receiveIslands(head, provider)));
  nuxtApp.hook('app:rendered', () => {
    if (own.stream) return;
    own.headTags = flush('head');
    (push ?? head.push.bind(head))(toHeadInput(own.headTags));
  });
}
