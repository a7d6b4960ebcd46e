import { CSP_NONCE, DOCUMENT, inject } from '@angular/core';

export function injectNonce(): string | null {
  // The default of `CSP_NONCE` reads the document, which a server may not make until it is injected.
  inject(DOCUMENT, { optional: true });
  return inject(CSP_NONCE, { optional: true });
}

/**
 * Leaves `CSP_NONCE` where the core looks for a page's nonce, for `css()` and for providers that were made without it.
 * It is a property, which no selector can read.
 */
export function shareNonce(): void {
  const nonce = injectNonce();
  const page = nonce ? inject(DOCUMENT, { optional: true }) : null;
  if (!page || page.querySelector('meta[property=csp-nonce],[ngCspNonce]')) return;
  const meta = page.createElement('meta');
  meta.setAttribute('property', 'csp-nonce');
  meta.nonce = nonce!;
  page.head.append(meta);
}
