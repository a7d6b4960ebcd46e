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

const INJECTED = '<script nonce="abc">document.title = "injected"</script>';
const INJECTED_META = `<meta http-equiv="${CSP}" content="script-src 'nonce-abc' 'nonce-kit'">`;
const KIT = '<script nonce="kit"></script>';
const noncesOnOurTags = (html) =>
  new Set(html.match(/<\w+ [^>]*data-effcss=[^>]*>/g).map((tag) => /nonce="(.*?)"/.exec(tag)?.[1]));

test.each([
  ["ahead of Kit's", INJECTED + KIT, { [CSP]: "script-src 'nonce-kit'; style-src 'self'" }, 'kit'],
  ['with a policy of its own', INJECTED_META + INJECTED + KIT, { [CSP]: "default-src 'nonce-kit'" }, 'kit'],
  ['under hashes', INJECTED, { [CSP]: "default-src 'self'" }, undefined],
  ['with a policy of its own, under hashes', INJECTED_META + INJECTED, { [CSP]: "default-src 'self'" }, undefined],
  [
    'when prerendered',
    `<meta http-equiv="${CSP}" content="default-src 'self'">${INJECTED_META}${INJECTED}`,
    {},
    undefined,
  ],
])('a nonce that content injects %s reaches no policy and no tag of ours', async (_, head, headers, nonce) => {
  const response = await render(head, headers);
  const body = await response.text();
  expect(response.headers.get(CSP) ?? /content="[^"]*/.exec(body)[0]).not.toContain('nonce-abc');
  expect(noncesOnOurTags(body)).toEqual(new Set([nonce]));

  const page = await browser.newPage();
  await page.addInitScript(() => localStorage.setItem('effcss-f', '{"v":1,"scheme":"dark"}'));
  await page.route('**/*', (route) => route.fulfill({ body, headers: Object.fromEntries(response.headers) }));
  await page.goto('http://127.0.0.1/');
  const { fontSize, colorScheme } = await page.evaluate(() => ({ ...getComputedStyle(document.documentElement) }));
  expect([fontSize, colorScheme, await page.title()]).toEqual(['20px', 'dark', '']);
  await page.close();
});

test('a nonce passes from no policy to another, and never from styles to scripts', async () => {
  const REPORT = `${CSP}-report-only`;
  const response = await render(INJECTED + KIT, {
    [CSP]: "default-src 'self'",
    [REPORT]: "script-src 'self'; style-src 'nonce-kit'",
  });
  expect(response.headers.get(CSP)).not.toContain('nonce');
  expect(response.headers.get(REPORT)).toMatch(/^script-src 'self' 'sha256-[^']+'; style-src 'nonce-kit'$/);
  expect(noncesOnOurTags(await response.text())).toEqual(new Set(['kit']));
});

test('text that only looks like a policy is left alone, and a real one keeps its character references', async () => {
  const quoted = `<script>'<meta http-equiv="${CSP}" content="style-src a">'</script>`;
  const body = await (await render(`${quoted}<meta http-equiv="${CSP}" content="style-src a/b&amp;c">`)).text();
  expect(body).toContain(`${quoted}<meta http-equiv="${CSP}" content="style-src a/b&amp;c 'sha256-`);
});
