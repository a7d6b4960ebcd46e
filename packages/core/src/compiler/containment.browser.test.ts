import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { collectWarnings } from '../../test/support/warnings.ts';
import { add, openPage, styleOf } from '../../test/support/page.ts';
import { createProvider } from '../index.ts';

const PIECES = [
  ';{}()[]"\'\\/*!@#<:,- \n\r\f\0\x01\x02\x03×'.split(''),
  ['/*', '*/', 'url(', 'URL( ', '\\75 rl(', 'u\\72l(', 'ur\\l(', 'ur\\6c(', 'ur\\00006C\r\n(', 'var(', '\\\n', '\\41'],
  ['</style>', '</StYlE ', '<!--', '<b>', 'a', 'red', ';}b{top:1px}', ';left:1px', 'b{top:1px}'],
].flat();
const soup = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
// Most random text is unbalanced and simply dropped. Text that looks enclosed is what could slip through.
const enclosed = fc
  .tuple(soup, fc.constantFrom(['"', '"'], ['url(', ')'], ['(', ')'], ['/*', '*/'], ['url("', '")'], ['{', '}']), soup)
  .map(([before, [open, close], inside]) => before.slice(0, 3) + open + inside + close);
const values = fc.array(fc.oneof(soup, enclosed), { minLength: 1, maxLength: 2 }).map((parts) => parts.join(''));

test('no string leaves its declaration or its tag', async () => {
  collectWarnings();
  const { page } = await openPage();
  let kept = 0;
  await fc.assert(
    fc.property(fc.constantFrom('content', '--text'), values, (property, value) => {
      const provider = createProvider({ emulate: true, noscript: true, attrs: { pre: 'l' } });
      provider.use(() => ({ i: { order: 1, [property]: value, zIndex: 2 }, u: { order: 3 } }));
      if (`${provider}`.includes(`${property}:`)) kept++;

      page.body.innerHTML = `${provider}`;
      expect([...page.body.childNodes].map((node) => node.nodeName)).toEqual(['STYLE']);
      const [first, second, ...others] = page.body.firstChild.sheet.cssRules;
      expect([first.selectorText, first.cssRules.length, second?.selectorText, others.length]).toEqual([
        'i',
        0,
        'u',
        0,
      ]);
      expect([...first.style].filter((name) => name !== property)).toEqual(['order', 'z-index']);
    }),
    { seed: 7, numRuns: 3000 },
  );
  expect(kept).toBeGreaterThan(300);
});

test('text that looks like HTML reaches the page unchanged', async () => {
  const provider = createProvider({ emulate: true });
  provider.use(() => ({ 'p > i::after': { content: '"</StYlE><b>x</b>"' } }));
  const { page } = await openPage({ head: `${provider}` });
  const element = add(add(page, {}, 'p'), {}, 'i');
  expect(page.querySelector('b')).toBeNull();
  expect(styleOf(element, '::after').content).toBe('"</StYlE><b>x</b>"');
});
