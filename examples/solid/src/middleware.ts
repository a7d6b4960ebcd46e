import { createProvider } from '@effcss/core';
import { injectStyles } from '@effcss/core/server';
import type { StartMiddleware } from '@solidjs/vite-plugin';
import { brandColor, toHue } from 'example-styles/badge';

const csp: StartMiddleware = async (event, next) => {
  const nonce = (event.nonce = btoa(crypto.randomUUID()));
  const response = await next();
  response.headers.set('content-security-policy', `script-src 'self' 'nonce-${nonce}'; style-src 'nonce-${nonce}'`);
  return response;
};

const styles: StartMiddleware = async (event, next) => {
  const color = brandColor(toHue(new URL(event.request.url).searchParams.get('hue')));
  // #region styles
  event.locals.styles = createProvider({ persist: true, nonce: event.nonce as string, attrs: { color } });
  return injectStyles(event.locals.styles, await next());
  // #endregion
};

// Vite's development client adds inline styles.
export default import.meta.env.DEV ? styles : [csp, styles];
