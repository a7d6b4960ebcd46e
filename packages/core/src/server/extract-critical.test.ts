import { expect, test } from 'vitest';
import { css, injectGlobal, keyframes } from '../css.ts';
import { extractCritical } from './index.ts';

const fade = keyframes({ from: { opacity: 0 } });
const spin = keyframes({ to: { rotate: '1turn' } });
const title = css({ animation: `${fade} 1s`, '&::after': { content: '"</style><b>"' }, label: 'title' });
const unused = css({ animation: `${spin} 1s` });
injectGlobal('@import url(a.css); body { margin: 0 }');

test('gives the classes in the HTML, their animations and the global styles, with imports first', () => {
  const html = `<h1 class="big ${title}"></h1>`;
  const critical = extractCritical(html, { nonce: 'n' });
  expect(critical.html).toBe(html);
  expect(critical.ids).toEqual([fade, title, expect.stringMatching(/^global-/)]);
  expect(critical.css).toMatch(/^@import url\(a.css\);@keyframes .*body\{margin:0;\}$/);
  expect(critical.css).not.toContain('</style');
  expect(critical.tags).toContain(`data-entries="${fade} ${title}" nonce="n"`);
  expect(extractCritical(html, { nonce: 'n' })).toEqual(critical);
});

test('each page gets its own styles', () => {
  expect(extractCritical(`<p class="${unused}">`).ids.slice(0, -1)).toEqual([spin, unused]);
  expect(extractCritical(`<p style="animation:${spin} 1s">`).ids.slice(0, -1)).toEqual([spin]);
});
