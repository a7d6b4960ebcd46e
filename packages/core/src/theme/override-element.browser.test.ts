import { expect, test } from 'vitest';
import { add, openPage, openProvider, styleOf } from '../../test/support/page.ts';
import { openStyled } from '../../test/support/styled-page.ts';
import { nest, probe, schemeOf, sizesOf } from '../../test/support/themed-page.ts';
import { collectWarnings } from '../../test/support/warnings.ts';
import { createProvider, prepareOverrideValues } from '../index.ts';

const override = (attributes) => ['effcss-override', attributes];

test('it sets values for its subtree, follows its attributes, and writes none of its own', async () => {
  const { page, find } = await openStyled(probe);
  const p = nest(page, override({ space: 1, scheme: 'dark' }), override({ radius: 2 }));
  const outer = find('effcss-override');
  expect([sizesOf(p), schemeOf(p), sizesOf(find('p'))]).toEqual([[1, 2], 'dark', [12, 8]]);
  outer.setAttribute('space', '3');
  outer.removeAttribute('scheme');
  expect([sizesOf(p), schemeOf(p)]).toEqual([[3, 2], 'light']);
  outer.setAttribute('space', '');
  expect([sizesOf(p), outer.getAttributeNames()]).toEqual([[12, 2], ['space']]);
});

test('it makes no box, with or without theme CSS', async () => {
  const { page } = await openProvider(
    {},
    { body: '<main style="display:grid;grid:auto/10px 20px"><effcss-override scheme="dark"><b></b><i></i>' },
  );
  expect(['b', 'i'].map((tag) => styleOf(page.querySelector(tag)).width)).toEqual(['10px', '20px']);
  expect(styleOf(page.querySelector('b')).colorScheme).toBe('dark');
});

test('";" separates an array, and a root beats the same value in values', async () => {
  const values = prepareOverrideValues({ space: 9, my: { label: `"it's <100%>"` } });
  const { read } = await openStyled(
    ({ theme }) => ({
      p: { top: theme.space, left: theme.space[2], '::after': { content: theme.variable('my.label') } },
    }),
    `<effcss-override space="1; 2; 3" values='${values}'><p></p></effcss-override>`,
  );
  expect([read('p', 'top'), read('p', 'left'), read('p', 'content', '::after')]).toEqual([
    '1px',
    '3px',
    `"it's <100%>"`,
  ]);
});

test('a value for one scheme leaves the other as it is outside', async () => {
  const { page, provider } = await openStyled(probe, '', { attrs: { space: 5 } });
  const p = nest(
    page,
    override({ values: prepareOverrideValues({ $dark: { space: 1 }, $light: { contrast: 'red' } }) }),
  );
  expect([sizesOf(p)[0], styleOf(p).color]).toEqual([5, 'rgb(255, 0, 0)']);
  provider.scheme = 'dark';
  expect([sizesOf(p)[0], schemeOf(p)]).toEqual([1, 'dark']);
});

test('its values outlast a change of scheme further in', async () => {
  const { page } = await openStyled(probe);
  expect(styleOf(nest(page, override({ contrast: 'red' }), override({ scheme: 'dark' }))).color).toBe('rgb(255, 0, 0)');
});

test('it serves every prefix on the page, also one that comes later', async () => {
  const { page, read } = await openStyled(probe, '<effcss-override space="1"><p></p></effcss-override>');
  createProvider({ target: page, attrs: { pre: 'app' } }).use(({ theme }) => ({ p: { right: theme.space } }));
  expect([read('p', 'top'), read('p', 'right')]).toEqual(['1px', '1px']);
});

test('in server markup the scheme and tuned values need no script, and the rest comes with the provider', async () => {
  const server = createProvider({ emulate: true });
  server.use(probe);
  const style = Object.entries(server.tune({ space: 1 }))[0].join(':');
  const { page } = await openPage({
    head: `${server}`,
    body: `<effcss-override scheme="dark" radius="2" style="${style}"><p></p></effcss-override>`,
  });
  const p = page.querySelector('p');
  expect([schemeOf(p), sizesOf(p), styleOf(p.parentElement).display]).toEqual(['dark', [1, 8], 'contents']);
  createProvider({ target: page });
  expect([schemeOf(p), sizesOf(p)]).toEqual(['dark', [1, 2]]);
});

test('it works under a policy that blocks inline styles', async () => {
  const head = `<meta http-equiv="Content-Security-Policy" content="style-src 'none'">`;
  const { page, provider } = await openProvider({ insert: 'adopted' }, { head });
  provider.use(probe);
  const p = nest(add(page, { space: 1 }, 'effcss-override'));
  expect([sizesOf(p)[0], p.offsetWidth]).toEqual([1, page.body.offsetWidth]);
});

test.each([
  { space: '}p{top:0' },
  { space: '1 !important' },
  { scheme: 'dark;top:0' },
  { values: '%' },
  { values: '[1]' },
  { values: 'null' },
  { values: '{"__proto__":{"space":1},"space":"1;top:0","a:b;top":0}' },
])('%j changes nothing, and its neighbour applies', async (attributes) => {
  collectWarnings();
  const { page } = await openStyled(probe);
  const p = nest(page, override({ ...attributes, radius: 2 }));
  expect([sizesOf(p), schemeOf(p), {}.space]).toEqual([[12, 2], 'light', undefined]);
});
