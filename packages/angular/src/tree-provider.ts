import { isPlatformBrowser } from '@angular/common';
import { inject, InjectionToken, PLATFORM_ID } from '@angular/core';
import type { IStyleProvider } from '@effcss/core';
import { acrossCopies } from '@effcss/core/internal/adapter';
import { shareNonce } from './page-nonce';

export const isInBrowser = (): boolean => isPlatformBrowser(inject(PLATFORM_ID));

function createToken(): InjectionToken<IStyleProvider | null> {
  const factory = (): null => {
    if (isInBrowser()) shareNonce();
    return null;
  };
  return new InjectionToken<IStyleProvider | null>('EffCSS provider', { factory });
}

export const PROVIDER = /* @__PURE__ */ acrossCopies('effcss.angular.provider.v2', InjectionToken, createToken);

/** The tree's provider, if it was given one. This module knows no default, so reading it ships no provider. */
export const injectTreeProvider = (): IStyleProvider | undefined => inject(PROVIDER) ?? undefined;
