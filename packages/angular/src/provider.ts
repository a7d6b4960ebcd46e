import {
  assertInInjectionContext,
  DestroyRef,
  ElementRef,
  ENVIRONMENT_INITIALIZER,
  inject,
  InjectionToken,
  Injector,
  type Provider,
} from '@angular/core';
import { createProvider, useStyleProvider, type IStyleProvider, type TProviderOptions } from '@effcss/core';
import { defaultProvider, hostOf, pageHost, whenRemoved } from '@effcss/core/internal/adapter';
import { injectNonce, shareNonce } from './page-nonce';
import { writeHeadOnSerialize } from './server-head';
import { injectTreeProvider, isInBrowser, PROVIDER } from './tree-provider';

/** Angular's builders define this, so that a browser's bundle can drop what is for a server. */
declare const ngServerMode: boolean | undefined;

function withNonce(options?: TProviderOptions): TProviderOptions {
  const nonce = options?.nonce ?? injectNonce();
  return { ...options, ...(nonce && { nonce }) };
}

const ROOT_INJECTOR = /* @__PURE__ */ new InjectionToken<Injector>('EffCSS root', { factory: () => inject(Injector) });

/** A token, so that an app on a server has one too. */
const DEFAULT_PROVIDER = /* @__PURE__ */ new InjectionToken<IStyleProvider>('EffCSS default provider', {
  factory: () => (isInBrowser() ? useStyleProvider(withNonce()) : defaultProvider()),
});

function providerFor(options: TProviderOptions): IStyleProvider {
  const isOnPage = isInBrowser();
  // The app's provider is the page's shared one, so that code outside Angular sees the same sheets and theme.
  if (isOnPage && inject(Injector) === inject(ROOT_INJECTOR)) return useStyleProvider(withNonce(options));
  // The first provider with a prefix takes the server's tags. That must be the page's, which outlives this one: parts
  // that never hydrate may need the same sheets.
  if (isOnPage && !options.attrs?.pre && !options.target) pageHost();
  const provider = createProvider({ emulate: !isOnPage, ...withNonce(options) });
  const host = isOnPage ? inject<ElementRef<Element>>(ElementRef, { optional: true })?.nativeElement : undefined;
  // With `animate.leave`, an element outlives its component.
  inject(DestroyRef).onDestroy(() => whenRemoved(host, () => provider.dispose()));
  return provider;
}

/**
 * Gives a provider to an app, a route or a component. A server needs it, and then puts the CSS in `<head>`.
 * Options set up the page's shared provider for an app in a browser. Anywhere else they make a new provider, which is
 * disposed of with its injector. `nonce` defaults to `CSP_NONCE`.
 * @example bootstrapApplication(App, { providers: [provideEffCSS({ attrs: { min: true } })] });
 */
export function provideEffCSS(given: TProviderOptions | IStyleProvider = {}): Provider[] {
  const isProvider = typeof given !== 'object' || !given || 'use' in given;
  // Throws here, where the mistake is, if this is neither options nor a provider.
  if (isProvider) hostOf(given);
  const useFactory = (): IStyleProvider => {
    if (isInBrowser()) shareNonce();
    const provider = isProvider ? given : providerFor(given);
    if ((typeof ngServerMode === 'undefined' || ngServerMode) && !isInBrowser()) {
      writeHeadOnSerialize(provider, withNonce(hostOf(provider).options).nonce);
    }
    return provider;
  };
  return [
    { provide: PROVIDER, useFactory },
    // An app that uses only a module's `css()` never injects the provider. Components would refuse the result of
    // `provideEnvironmentInitializer`, and they ignore this token.
    { provide: ENVIRONMENT_INITIALIZER, multi: true, useValue: () => void inject(PROVIDER) },
  ];
}

/** The provider of the nearest `provideEffCSS()`, or else the page's shared one. */
export function injectProvider(): IStyleProvider {
  assertInInjectionContext(injectProvider);
  return injectTreeProvider() ?? inject(DEFAULT_PROVIDER);
}
