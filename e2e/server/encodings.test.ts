import { createProvider } from '@effcss/core';
import { injectStyles } from '@effcss/core/server';
import { launchChromium } from 'effcss-tooling/browsers';
import { afterAll, expect, test } from 'vitest';

const browser = await launchChromium();
afterAll(() => browser.close());

const OUR_TAGS = /<(style|script)[^<>]* data-effcss=.*?<\/\1>|<script>\{let s=.*?<\/script>/gs;
const pageOf = (text, head = '') => `<!doctype html><head>${head}</head><body><p>${text}<i></i></p></body>`;
const bytes = (text) => Buffer.from(text, 'latin1');
const utf16 = (text) => Buffer.from(text, 'utf16le');
const HTTP_EQUIV = '<meta http-equiv="Content-Type" content="text/html; charset=Shift_JIS">';

test.each([
  ['ISO-8859-1 by header', '; charset=ISO-8859-1', bytes(pageOf('é\xa0', '<meta charset="utf-8">')), 'é\xa0'],
  ['windows-1251 by meta', '', bytes(pageOf('\xff', '<meta charset=windows-1251>')), 'я'],
  ['Shift_JIS by http-equiv', '', bytes(pageOf('\x83\x5c', HTTP_EQUIV)), 'ソ'],
  ['ISO-2022-JP', '', bytes(pageOf('\x1b$B<a>!\x1b(B', '<meta charset="iso-2022-jp">')), '釈勝'],
  ['UTF-8 by its mark', '; charset=latin1', Buffer.from(`\ufeff${pageOf('é')}`), 'é'],
  ['UTF-8 with invalid bytes', '; charset=utf-8', bytes(pageOf('\xff\xc3')), '\ufffd\ufffd'],
  ['UTF-16LE by its mark', '', utf16(`\ufeff${pageOf('㰼😀')}`), '㰼😀', (body) => body.toString('utf16le')],
  [
    'UTF-16BE by header',
    '; charset=utf-16be',
    utf16(pageOf('é')).swap16(),
    'é',
    (body) => Buffer.from(body).swap16().toString('utf16le'),
  ],
])(
  '%s keeps its bytes, and our tags their meaning',
  async (_, charset, html, text, read = (body) => body.toString('latin1')) => {
    const provider = createProvider();
    provider.theme.add({}, 'été');
    let sent = 0;
    const source = new ReadableStream({
      pull(controller) {
        if (sent === html.length - 2) provider.use(() => ({ 'p::after': { content: '"ü1 \\é😀\\\\я"' } }));
        if (sent === html.length) controller.close();
        else controller.enqueue(html.subarray(sent, ++sent));
      },
    });
    const headers = { 'content-type': `text/html${charset}` };
    const body = Buffer.from(await injectStyles(provider, new Response(source, { headers })).arrayBuffer());
    expect(read(body).replace(OUR_TAGS, '')).toBe(read(html));

    const page = await browser.newPage();
    await page.route('**/*', (route) => route.fulfill({ body, headers }));
    await page.goto('http://127.0.0.1/');
    const seen = await page.$eval('p', (p) => [
      p.textContent,
      getComputedStyle(p, '::after').content,
      JSON.parse(document.querySelector('script[type]').textContent).themes[0][0],
    ]);
    expect(seen).toEqual([text, '"ü1 é😀\\\\я"', 'été']);
    await page.close();
  },
);
