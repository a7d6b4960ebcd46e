// What one part of a page does leaves the rest alone.
import { describe, expect, test } from 'vitest';
import { add, openPage, openProvider, rulesIn, sheetsIn, styleOf } from '../../test/support/page.ts';
import { createProvider, defineSheet } from '../index.ts';

const topOf =
  (top) =>
  ({ select }) => ({ [select('box')]: { top } });
const [one, two, three] = [topOf(1), topOf(2), topOf(3)];

describe.each([
  ['a document', (page) => page],
  ['a shadow root', (page) => add(page).attachShadow({ mode: 'open' })],
])('two providers in %s', (_, pick) => {
  test.each([
    ['in the same mode', (provider) => provider.cx(one, 'box')],
    ['in both modes', (provider) => [provider.dx(one, 'box'), provider.cx(one, 'box')]],
  ])("the second uses the first's earlier sheet %s, and the later one still wins", async (_, use) => {
    const target = pick((await openPage()).page);
    const [first, second] = [createProvider({ target }), createProvider({ target })];
    const element = add(target, `${first.cx(one, 'box')} ${first.cx(two, 'box')}`);
    use(second);
    expect(styleOf(element).top).toBe('2px');
    second.dispose();
    expect([styleOf(element).top, rulesIn(target).length]).toEqual(['2px', 2]);
  });

  test('a sheet that a third provider has remade comes and goes with that one', async () => {
    const target = pick((await openPage()).page);
    const providers = [0, 1, 2].map(() => createProvider({ target }));
    const [name] = providers.map((provider) => provider.cx(one, 'box'));
    const element = add(target, name);
    providers[2].remake(three, one);
    expect(styleOf(element).top).toBe('3px');
    const tops = providers.toReversed().map((provider) => {
      provider.dispose();
      return styleOf(element).top;
    });
    expect(tops).toEqual(['1px', '1px', 'auto']);
  });

  test('each keeps its styles when the other switches a sheet off or leaves', async () => {
    const target = pick((await openPage()).page);
    const [first, second] = [createProvider({ target }), createProvider({ target })];
    first.cx(one, 'box');
    const element = add(target, second.dx(one, 'box'));
    const both = add(target, { ...second.dx(one, 'box'), ...second.dx(two, 'box') });
    first.off(one);
    expect(styleOf(element).top).toBe('1px');
    first.dispose();
    expect([styleOf(element).top, styleOf(both).top]).toEqual(['1px', '2px']);
    second.dispose();
    expect(rulesIn(target)).toEqual([]);
  });
});

test("a provider that leaves keeps the server's sheets that it never used, and their theme", async () => {
  const server = createProvider({ emulate: true, attrs: { space: 5 } });
  const footer = server.cx(({ select, theme }) => ({ [select('a')]: { top: theme.space(1) } }), 'a');
  const banner = server.cx(one, 'box');
  const { page, provider } = await openProvider({}, { head: `${server}` });
  provider.cx(one, 'box');
  provider.theme.update({ space: 6 });
  provider.dispose();
  expect([footer, banner].map((name) => styleOf(add(page, name)).top)).toEqual(['5px', 'auto']);
});

test("a server's sheet that changes stays ahead of constructed ones", async () => {
  const server = createProvider({ emulate: true });
  const first = server.cx(one, 'box');
  const { page, provider } = await openProvider({ insert: 'adopted' }, { head: `${server}` });
  const element = add(page, `${first} ${provider.cx(two, 'box')}`);
  provider.remake(three, one);
  expect([styleOf(element).top, styleOf(add(page, first)).top]).toEqual(['2px', '3px']);
});

describe('a minified page', () => {
  const reset = () => ({ body: { left: 7 } });

  async function openMinified(...makers) {
    const server = createProvider({ emulate: true, attrs: { mode: 'c' } });
    server.use(...makers);
    const [a, b, c] = [one, two, three].map((maker) => server.cx(maker, 'box'));
    const { page, provider } = await openProvider({}, { head: `${server}`.replace(/\f|;(?=})/g, '') });
    const elements = [a, b, c, `${a} ${b}`, `${b} ${c}`].map((name) => add(page, name));
    return { page, provider, tops: () => elements.map((element) => styleOf(element).top).join() };
  }

  test('is taken over with no rule inserted', async () => {
    const { page, provider } = await openMinified(one, reset);
    const [sheets, rules] = [sheetsIn(page), rulesIn(page)];
    provider.use(three, reset, one, two);
    expect([sheetsIn(page), rulesIn(page)]).toEqual([sheets, rules]);
  });

  test.each([
    ['remakes the first', (provider) => provider.remake(topOf(9), one), '9px,2px,3px,2px,3px'],
    ['remakes the second', (provider) => provider.remake(topOf(9), two), '1px,9px,3px,9px,3px'],
    ['switches the first off', (provider) => provider.off(one), 'auto,2px,3px,2px,3px'],
    ['switches one off and on', (provider) => [provider.off(two), provider.on(two)], '1px,2px,3px,2px,3px'],
    ['adds a mode', (provider) => provider.dx(one, 'box'), '1px,2px,3px,2px,3px'],
    ['leaves', (provider) => [provider.use(one), provider.dispose()], 'auto,2px,3px,2px,3px'],
  ])('keeps its other sheets and their order when the provider %s', async (_, change, expected) => {
    const { page, provider, tops } = await openMinified(one, reset);
    change(provider);
    expect([tops(), styleOf(page.body).left]).toEqual([expected, '7px']);
  });

  test('takes a change to a sheet of global rules', async () => {
    const { page, provider, tops } = await openMinified(reset);
    provider.remake(() => ({ body: { left: 8 } }), reset);
    expect([tops(), styleOf(page.body).left]).toEqual(['1px,2px,3px,2px,3px', '8px']);
  });
});

describe('in a shadow root', () => {
  const ways = [
    ['as the target', (page, root, options) => createProvider({ target: root, ...options })],
    [
      'attached',
      (page, root, options) => {
        const provider = createProvider({ emulate: true, ...options });
        provider.attach(root);
        return provider;
      },
    ],
  ];

  test.each(ways)('%s, the order of layers comes before an import', async (_, start) => {
    const { page } = await openPage();
    const root = add(page).attachShadow({ mode: 'open' });
    start(page, root, { layers: ['base', 'vendor'] }).use(
      () => '@import url("data:text/css,i{top:2px}") layer(vendor);',
      defineSheet(() => ({ i: { top: 1, left: 1 } }), { layer: 'base' }),
    );
    const element = add(root, {}, 'i');
    await expect.poll(() => styleOf(element)).toMatchObject({ top: '2px', left: '1px' });
  });

  test.each(ways)('%s, what the document must register is copied with its conditions', async (_, start) => {
    const { page } = await openPage();
    const root = add(page).attachShadow({ mode: 'open' });
    const property = (name) => ({
      [`@property ${name}`]: { syntax: '"<length>"', inherits: false, initialValue: '6px' },
    });
    start(page, root).use(() => ({
      '@supports (top: 0)': {
        '@media all': { ...property('--yes'), '@font-face': { fontFamily: 'Nested', src: 'local(Arial)' } },
        i: { top: 'var(--yes)', left: 'var(--no, 1px)' },
      },
      '@supports not (top: 0)': property('--no'),
    }));
    expect(styleOf(add(root, {}, 'i'))).toMatchObject({ top: '6px', left: '1px' });
    expect(styleOf(add(page, {}, 'i')).left).toBe('auto');
    expect(rulesIn(page).join()).toMatch(/@supports[^]*@media[^]*@font-face/);
  });

  test('attached roots share their sheets, and keep their own', async () => {
    const { page, provider, frame } = await openProvider();
    const own = new frame.contentWindow.CSSStyleSheet();
    const roots = [0, 1, 2].map(() => add(page).attachShadow({ mode: 'open' }));
    roots[0].adoptedStyleSheets = [own];
    const name = provider.cx(one, 'box');
    const undos = roots.map((root) => provider.attach(root));
    provider.remake(topOf(9), one);
    for (let top = 0; top < 500; top++) provider.use(topOf(top + 10));
    expect(new Set(roots.flatMap((root) => [...root.adoptedStyleSheets])).size).toBe(3);
    undos[0]();
    expect(roots.map((root) => styleOf(add(root, name)).top)).toEqual(['auto', '9px', '9px']);
    expect([...roots[0].adoptedStyleSheets]).toEqual([own]);
  });

  test('tags keep their rules when the host is moved', async () => {
    const { page } = await openPage();
    const host = add(page);
    const root = host.attachShadow({ mode: 'open' });
    const element = add(root, createProvider({ target: root, insert: 'tag' }).cx(one, 'box'));
    add(page).append(host);
    await expect.poll(() => styleOf(element).top).toBe('1px');
  });
});

test.each([
  ['at once', (page, html) => page.documentElement.replaceWith(html)],
  [
    'after a pause',
    async (page, html) => {
      page.documentElement.remove();
      await new Promise((resolve) => setTimeout(resolve));
      page.append(html);
    },
  ],
])('styles and the chosen theme return when <html> is replaced %s', async (_, replace) => {
  const { page, provider } = await openProvider();
  const name = provider.cx(({ select, theme }) => ({ [select('a')]: { top: theme.space(1) } }), 'a');
  provider.theme.add({ space: 3 }, 'tight');
  provider.theme.switch('tight');
  for (let visit = 0; visit < 2; visit++) {
    const html = page.createElement('html');
    html.append(page.createElement('head'), page.createElement('body'));
    await replace(page, html);
    const element = add(page, name);
    await expect.poll(() => styleOf(element).top).toBe('3px');
  }
});
