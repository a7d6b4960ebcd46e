import { CSP_NONCE, DOCUMENT, inject } from '@angular/core';

/**
 * Leaves `CSP_NONCE` where the core looks for a page's nonce, for `css()` and for providers that were made without it.
 * It is a property, which no selector can read.
 */
export function shareNonce(): void {
  const nonce = inject(CSP_NONCE, { optional: true });
  const page = nonce ? inject(DOCUMENT, { optional: true }) : null;
  if (!page || page.querySelector('meta[property=csp-nonce],[ngCspNonce]')) return;
  const meta = page.createElement('meta');
  meta.setAttribute('property', 'csp-nonce');
  meta.nonce = nonce!;
  page.head.append(meta);
}
