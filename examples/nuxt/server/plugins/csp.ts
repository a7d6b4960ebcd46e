// A strict CSP by hand. With `nuxt-security` this file is not needed: the module finds its nonce too.
export default defineNitroPlugin(({ hooks }) => {
  if (import.meta.dev) return;

  hooks.hook('request', (event) => {
    const nonce = (event.context.nonce = btoa(crypto.randomUUID()));
    setHeader(
      event,
      'content-security-policy',
      `script-src 'self' 'nonce-${nonce}'; style-src 'self' 'nonce-${nonce}'`,
    );
  });
});
