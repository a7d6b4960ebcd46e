import { AsyncLocalStorage } from 'node:async_hooks';
import { afterEach, expect, test, vi } from 'vitest';
import { classResolver } from '../adapter/resolvers.ts';
import { defineTokens, recipe, useStyleProvider } from '../index.ts';
import { followRequests } from './follow-requests.ts';

const requests = followRequests(() => new AsyncLocalStorage());
const card = ({ select }) => ({ [select('card')]: { color: 'red' } });
const pageOf = (body) => `<html><head></head><body>${body}</body></html>`;

/** `render` gives the page as one chunk or as several. */
function respond(render, { headers = {}, isWhole = false } = {}) {
  const toResponse = async () => {
    const chunks = [await render()].flat().map((chunk) => new TextEncoder().encode(chunk));
    return new Response(ReadableStream.from(chunks), { headers: { 'content-type': 'text/html', ...headers } });
  };
  return requests.run(toResponse, { identity: {}, isWhole });
}

const htmlOf = async (render) => (await respond(render)).text();

afterEach(() => vi.restoreAllMocks());

test('a class or a token that an earlier request made brings its rules, wherever a chunk ends', async () => {
  const tokens = defineTokens({ ink: 'black', $dark: { ink: 'white' } });
  const box = recipe({ base: { top: 1 }, variants: { size: { s: { left: 2 }, sm: { left: 3 } } } });
  let page = '';
  await htmlOf(() => {
    page = pageOf(`<p class="${box({ size: 'sm' })}" style="color:${tokens.ink}"></p>`);
    return box({ size: 's' });
  });
  for (let cut = 0; cut <= page.length; cut++) {
    const html = await htmlOf(() => [page.slice(0, cut), page.slice(cut)]);
    const ahead = html.slice(0, html.indexOf('<p '));
    for (const css of ['top:1px', 'left:3px', ':white']) expect(ahead, `cut at ${cut}`).toContain(css);
    expect(html).not.toContain('left:2px');
  }
});

test('recipes that requests make are forgotten in time, but not one that pages keep showing', async () => {
  let [kept, dropped] = ['', ''];
  const show = (className) => htmlOf(() => pageOf(`<p class="${className}"></p>`));
  await htmlOf(() => ([kept, dropped] = [1, 2].map((right) => recipe({ base: { right } })())));
  for (const start of [0, 1500]) {
    await htmlOf(() => Array.from({ length: 1500 }, (_, index) => recipe({ base: { width: start + index } })()).join());
    expect(await show(kept)).toContain('right:1px');
  }
  expect(await show(dropped)).not.toContain('right:2px');
});

test("the first call's options count, and a later one's get a warning", async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const html = await htmlOf(() => {
    const provider = useStyleProvider({ attrs: { pre: 'app' }, persist: true });
    expect(useStyleProvider({ attrs: { pre: 'other' } })).toBe(provider);
    expect(useStyleProvider({ emulate: true })).not.toBe(provider);
    return pageOf(`<p class="${classResolver(undefined, card)('card')}"></p>`);
  });
  expect(html).toMatch(/localStorage[^]*<style data-effcss="app"[^]*color:red[^]*<\/head>[^]*class="app/);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('Ignored the option "attrs"')]]);
});

test('a provider that is asked for outside any request gets a warning', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  useStyleProvider();
  expect(warn.mock.calls).toEqual([[expect.stringContaining('ran outside any request')]]);
});

test("a policy's nonce goes on the tags, and the policy stays as it is", async () => {
  const policy = "style-src 'nonce-abc'";
  const response = await respond(() => pageOf(useStyleProvider().cx(card, 'card')), {
    headers: { 'content-security-policy': policy, 'content-length': '1' },
  });
  expect(await response.text()).toMatch(/<style[^>]* nonce="abc"/);
  expect(response.headers.get('content-security-policy')).toBe(policy);
  expect(response.headers.has('content-length')).toBe(false);
});
