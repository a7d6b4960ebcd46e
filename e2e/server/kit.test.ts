import { createHandle } from '@effcss/svelte/kit';
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, expect, test } from 'vitest';

const CSP = 'content-security-policy';
const handle = createHandle({ persist: true, attrs: { size: 20 } });

/** Resolves a page as SvelteKit does. */
const render = (head, headers = {}) =>
  handle({
    event: { locals: {} },
    async resolve(_, { transformPageChunk }) {
      const html = await transformPageChunk({ html: `<!doctype html><head>${head}</head><body></body>`, done: true });
      return new Response(html, { headers: { 'content-type': 'text/html', ...headers } });
    },
  });

const browser = await launchChromium();
afterAll(() => browser.close());

test.each([
  ['a nonce', '<script nonce="YQ=="></script>', { [CSP]: "script-src 'nonce-YQ=='; style-src 'self'" }],
  ['hashes', '', { [CSP]: "script-src 'self'; style-src 'self'" }],
  ['only default-src', '', { [CSP]: "default-src 'none'" }],
  ['directives for elements', '', { [CSP]: "style-src 'unsafe-inline'; style-src-elem 'self'" }],
  ['two policies', '', { [CSP]: "style-src 'self', default-src 'self'" }],
  ['a prerendered page', `<meta http-equiv="${CSP}" content="default-src 'self'">`, {}],
])('under a CSP with %s, our tags apply and no others do', async (_, head, headers) => {
  const response = await render(`${head}<style>html{top:1px}</style>`, headers);
  const page = await browser.newPage();
  await page.addInitScript(() => localStorage.setItem('effcss-f', '{"v":1,"scheme":"dark"}'));
  const body = await response.text();
  await page.route('**/*', (route) => route.fulfill({ body, headers: Object.fromEntries(response.headers) }));
  await page.goto('http://127.0.0.1/');
  const { fontSize, colorScheme, top } = await page.evaluate(() => ({ ...getComputedStyle(document.documentElement) }));
  expect([fontSize, colorScheme, top]).toEqual(['20px', 'dark', 'auto']);
  await page.close();
});

test.each(["default-src 'self' 'unsafe-inline'", "img-src 'self'"])('the policy %s needs no change', async (policy) => {
  expect((await render('', { [CSP]: policy })).headers.get(CSP)).toBe(policy);
});

test('an endpoint is left alone, and makes no provider', async () => {
  const response = Response.json({});
  const unused = createHandle(() => expect.unreachable());
  expect(await unused({ event: { locals: {} }, resolve: () => response })).toBe(response);
});
