import { isDev, warnOnce } from '../diagnostics/dev.ts';
import { configurePage } from '../host/configure-page.ts';
import { requestHost, isFollowingRequests } from '../host/request-host.ts';
import { createHost, HOST, hostOf } from '../host/host.ts';
import { leavePage, pageDocument, pageHost, pageScope, warnOfNoProvider } from '../host/page-host.ts';
import { settingsOf } from '../host/settings.ts';
import type { TProviderOptions } from '../host/types.ts';
import { connect } from '../registry/connect.ts';
import { findNonce } from '../registry/options.ts';
import { checkOptions } from './check-options.ts';
import { providerOf } from './provider.ts';
import { runtimeEngine } from './runtime.ts';
import type { IStyleProvider } from './types.ts';

/**
 * A new provider: one per request, per shadow root or per micro-frontend.
 * @example const provider = createProvider({ attrs: { mode: 'c' }, nonce });
 */
export function createProvider(options: TProviderOptions = {}): IStyleProvider {
  const host = createHost(checkOptions(options));
  const { target, pre } = settingsOf(host);
  if (target) connect(host.registry, target, { ...options, owner: pre }, true);
  return providerOf(host, runtimeEngine);
}

export function warnIfIgnored(given: TProviderOptions, used: TProviderOptions): void {
  for (const name of Object.keys(given) as (keyof TProviderOptions)[]) {
    const differs =
      name === 'target' ? given.target !== used.target : JSON.stringify(given[name]) !== JSON.stringify(used[name]);
    // The tags carry the page's nonce without being told.
    const isFound = name === 'nonce' && !used.nonce && !!pageDocument() && given.nonce === findNonce(pageDocument()!);
    if (differs && !isFound && name !== 'global') {
      warnOnce(
        `Ignored the option "${name}": the shared provider exists already. Pass options in the first call of useStyleProvider(), or use createProvider().`,
      );
    }
  }
}

function warnIfOutsideRequest(): void {
  if (!isFollowingRequests() || requestHost()) return;
  warnOnce(
    "useStyleProvider() ran outside any request, so its CSS will reach no page. Call it in a component's frontmatter, not at the top of a module.",
  );
}

let shared: IStyleProvider | undefined;
/** The `global` provider of a process that has a DOM but was told to stay off it. */
let emulated: IStyleProvider | undefined;

function openShared(options: TProviderOptions): IStyleProvider {
  const host = pageScope()[HOST]?.features.settings ? pageHost() : configurePage(checkOptions(options));
  const provider = providerOf(host, runtimeEngine, () => {
    if (shared !== provider) return false;
    shared = undefined;
    return leavePage();
  });
  return provider;
}

/**
 * The page's shared provider in a browser. On a server it is a new one each time, unless `global` is set; in Astro it
 * is the request's. The first call's options count.
 * @example const [card] = useStyleProvider().use(cardMaker);
 */
export function useStyleProvider(options: TProviderOptions = {}): IStyleProvider {
  if (pageDocument() ? options.emulate : !options.global) {
    if (options.global) return (emulated ??= createProvider(options));
    if (isDev && process.env.NODE_ENV !== 'production' && !options.emulate) warnIfOutsideRequest();
    return requestHost()?.provider(options) ?? createProvider(options);
  }
  shared ??= openShared(options);
  if (isDev && process.env.NODE_ENV !== 'production') warnIfIgnored(options, hostOf(shared).options);
  return shared;
}

/** The provider of a tree that was given none: the page's shared one. On a server, the request's or one that nobody reads. */
export function defaultProvider(): IStyleProvider {
  if (isDev && process.env.NODE_ENV !== 'production' && !pageDocument() && !requestHost()) warnOfNoProvider();
  return useStyleProvider();
}
