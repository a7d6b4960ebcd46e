import { createProvider, type IStyleProvider } from '@effcss/core';

// #region nonce
export function respond(
  render: (provider: IStyleProvider) => string,
): Response {
  const nonce = crypto.randomUUID();
  const provider = createProvider({ nonce });
  const body = render(provider);

  return new Response(
    `<!doctype html><head>${provider}</head><body>${body}</body>`,
    {
      headers: {
        'content-type': 'text/html',
        'content-security-policy': `style-src 'self' 'nonce-${nonce}'`,
      },
    },
  );
}
// #endregion

// #region adopted
export const provider = createProvider({ insert: 'adopted' });
// #endregion
