import { expect, test } from 'vitest';
import { styleOf } from '../../test/support/page.ts';
import { openStyled } from '../../test/support/styled-page.ts';
import { utils } from './utils.ts';

const { pseudo } = utils;
const ARGUMENTS = { st: 'open', state: 'open', dir: 'rtl', lang: 'de' };

test('the browser accepts every pseudo-selector', async () => {
  const selectors = Object.entries(pseudo).map(([name, each]) =>
    each('a').startsWith('a') ? each('a') : each(ARGUMENTS[name] ?? (name.startsWith('nth') ? 2 : 'b'), 'a'),
  );
  const { page } = await openStyled(() => Object.fromEntries(selectors.map((selector) => [selector, { top: 0 }])));
  expect([...page.styleSheets[0].cssRules].map(({ selectorText }) => selectorText.replace(/"/g, ''))).toEqual(
    [...new Set(selectors)].map((selector) => selector.replace('odd', '2n+1').replace('even', '2n')),
  );
});

test.each([
  [({ pseudo }) => ({ li: { [pseudo.odd]: { order: 1 } } }), 'ac'],
  [({ pseudo }) => ({ li: pseudo.lastChild({ order: 1 }) }), 'c'],
  [({ pseudo }) => ({ [pseudo.fc('li, input')]: { order: 1 } }), 'ad'],
  [({ pseudo }) => ({ [`li${pseudo.not}(#a)${pseudo.nthChild}(odd)`]: { order: 1 } }), 'c'],
  [({ pseudo }) => ({ li: pseudo.not(pseudo.e, { order: 1 }) }), 'c'],
  [({ pseudo }) => ({ [pseudo.has(pseudo.ch(pseudo.d), 'li')]: { order: 1 } }), 'c'],
  [({ pseudo, merge }) => ({ li: merge(pseudo.nthc(2, { order: 2 }), pseudo.nthChild(2, { order: 1 })) }), 'b'],
  [({ pseudo }) => ({ [`li${pseudo.lang('de')}, ${pseudo.rq}${pseudo.inv}`]: { order: 1 } }), 'be'],
])('form %# styles %s', async (maker, expected) => {
  const { page } = await openStyled(
    maker,
    '<ul><li id="a"></li><li id="b" lang="de"></li><li id="c"><input id="d" type="radio" checked disabled><input id="e" required></li></ul>',
  );
  const styled = [...page.querySelectorAll('[id]')].filter((each) => styleOf(each).order === '1');
  expect(styled.map(({ id }) => id).join('')).toBe(expected);
});

test('pseudo-elements get their rules', async () => {
  const { read } = await openStyled(({ pseudo }) => ({
    p: { ...pseudo.bef({ content: '"a"' }), [pseudo.after]: { content: '"b"' } },
  }));
  expect([read('p', 'content', '::before'), read('p', 'content', '::after')]).toEqual(['"a"', '"b"']);
});
