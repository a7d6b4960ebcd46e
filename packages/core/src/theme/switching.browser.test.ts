import { describe, expect, test, vi } from 'vitest';
import { add, openPage, openProvider, rulesIn, styleOf } from '../../test/support/page.ts';
import { openStyled } from '../../test/support/styled-page.ts';
import { darkenSystem, nest, probe, schemeOf, sizesOf } from '../../test/support/themed-page.ts';
import { createProvider } from '../index.ts';

test('switching, updating and tuning run no maker and change no name', async () => {
  const maker = vi.fn(({ select, theme, units }) => ({
    [select('a')]: { top: theme.space, left: units.px(theme.tuning('shift.x', 1)), color: theme.contrast },
  }));
  const { page, provider } = await openProvider();
  const name = provider.cx(maker, 'a');
  const element = add(page, name);
  const seen = [];
  for (const act of [
    () => provider.theme.add({ space: 2 }, 'tight'),
    () => provider.theme.switch('tight'),
    () => provider.theme.update({ space: 3 }, 'tight'),
    () =>
      Object.entries(provider.tune({ shift: { x: 7 } }, maker)).forEach((pair) => element.style.setProperty(...pair)),
    () => (provider.scheme = 'dark'),
    () => provider.theme.delete('tight'),
  ]) {
    act();
    seen.push(sizesOf(element).join());
  }
  expect(seen).toEqual(['12,1', '2,1', '3,1', '3,7', '3,7', '12,7']);
  expect([styleOf(element).color, provider.cx(maker, 'a')]).toEqual(['rgb(255, 255, 255)', name]);
  expect(maker).toHaveBeenCalledTimes(1);
});

test('a switch changes attributes and no rule', async () => {
  const { page, provider } = await openStyled(probe);
  provider.theme.add({ space: 2 }, 'tight');
  const rules = rulesIn(page);
  expect(page.documentElement.getAttributeNames()).toEqual([]);
  provider.theme.switch('tight');
  provider.scheme = 'dark';
  expect([{ ...page.documentElement.dataset }, rulesIn(page)]).toEqual([{ fTheme: 'tight', fScheme: 'dark' }, rules]);
});

describe.each(['light', 'dark'])('on a %s system', (system) => {
  const open = async (options?) => {
    const opened = await openStyled(probe, undefined, options);
    if (system === 'dark') await darkenSystem(opened.frame);
    return opened;
  };

  test('palette, contrast and neutral follow one scheme, and color-scheme is set only when it is forced', async () => {
    const { provider, find, read } = await open();
    const seen = [null, 'dark', 'light', null].map((scheme) => {
      provider.scheme = scheme;
      return `${schemeOf(find('p'))} ${read('p', 'color-scheme')}`;
    });
    expect(seen).toEqual([`${system} normal`, 'dark dark', 'light light', `${system} normal`]);
  });

  test.each(['light', 'dark'])('the scheme %s in attrs holds until it is released', async (scheme) => {
    const { provider, find } = await open({ attrs: { scheme } });
    expect([provider.scheme, schemeOf(find('p'))]).toEqual([scheme, scheme]);
    provider.scheme = null;
    expect([provider.scheme, schemeOf(find('p'))]).toEqual([null, system]);
  });
});

test('a named theme overrides only what it names, in the schemes that it names', async () => {
  const { provider, find, read } = await openStyled(probe, undefined, { attrs: { space: 5, radius: 6 } });
  provider.theme.add({ $dark: { space: 1 }, neutral: 'red' }, 'night');
  provider.theme.switch('night');
  expect([sizesOf(find('p')), read('p', 'background-color')]).toEqual([[5, 6], 'rgb(255, 0, 0)']);
  provider.scheme = 'dark';
  expect([sizesOf(find('p')), read('p', 'background-color')]).toEqual([[1, 6], 'rgb(255, 0, 0)']);
  expect(read('p', 'color')).toBe('rgb(255, 255, 255)');
});

test('the root font size is set only while a size is given', async () => {
  const { page, provider, read } = await openStyled(probe);
  page.head.insertAdjacentHTML('afterbegin', '<style>html{font-size:10px}</style>');
  const seen = [
    () => provider.theme.update((previous) => ({ ...previous, space: 1 })),
    () => (provider.size = [20, 30]),
    () => (provider.size = null),
    () => provider.theme.add({ size: 24 }, 'large'),
    () => provider.theme.switch('large'),
  ].map((act) => (act(), parseFloat(read('html', 'font-size'))));
  expect(seen).toEqual([10, 20, 10, 10, 24]);
});

describe.each(['a', 'c'])('a subtree, in mode %s,', (mode) => {
  const open = async () => {
    const opened = await openStyled(probe, '', { attrs: { mode } });
    const { provider } = opened;
    provider.theme.add({ space: 1, $dark: { space: 2 } }, 'tight');
    provider.theme.add({ radius: 0 }, 'v1.0 "sharp"');
    const themed = (name) => ['div', provider.use()[0](`..theme.${name}`)];
    return { ...opened, themed };
  };
  const dark = ['effcss-override', { scheme: 'dark' }];
  const light = ['div', { 'data-f-scheme': 'light' }];

  test('takes a named theme over those around it, or the default one', async () => {
    const { page, provider, themed } = await open();
    provider.theme.switch('tight');
    const sharp = themed('v1.0 "sharp"');
    expect([nest(page), nest(page, sharp), nest(page, sharp, themed(''))].map(sizesOf)).toEqual([
      [1, 8],
      [1, 0],
      [12, 8],
    ]);
  });

  test('nests themes and schemes in any order', async () => {
    const { page, themed } = await open();
    const tight = themed('tight');
    const nested = [[tight], [tight, dark], [dark, tight], [dark, tight, light], [dark, light, dark]].map((levels) =>
      nest(page, ...levels),
    );
    expect(nested.map((p) => `${schemeOf(p)} ${sizesOf(p)[0]}`)).toEqual([
      'light 1',
      'dark 2',
      'dark 2',
      'light 1',
      'dark 12',
    ]);
  });

  test('keeps tuned values through a theme that does not name them', async () => {
    const { page, provider, themed } = await open();
    const style = Object.entries(provider.tune({ contrast: 'red', $dark: { radius: 3 } }))
      .map((pair) => pair.join(':'))
      .join(';');
    const p = nest(page, ['div', { style }], themed('tight'));
    expect([styleOf(p).color, sizesOf(p)]).toEqual(['rgb(255, 0, 0)', [1, 8]]);
    provider.scheme = 'dark';
    expect(sizesOf(p)).toEqual([2, 3]);
  });
});

describe('shadow roots and frames', () => {
  const shadowIn = (parent) => add(parent).attachShadow({ mode: 'open' });
  const goDark = (provider) => {
    provider.theme.add({ space: 1 }, 'tight');
    provider.theme.switch('tight');
    provider.scheme = 'dark';
  };
  const lookOf = (p) => `${schemeOf(p)} ${sizesOf(p)[0]}`;

  test('a provider in a shadow root themes that root and leaves the page alone', async () => {
    const { page } = await openPage();
    const target = shadowIn(page);
    const provider = createProvider({ target });
    provider.use(probe);
    const p = nest(target);
    expect(lookOf(p)).toBe('light 12');
    goDark(provider);
    expect([lookOf(p), page.documentElement.getAttributeNames(), rulesIn(page)]).toEqual(['dark 1', [], []]);
  });

  test.each(['attach', 'stylesheets'])(
    'a shadow root styled by %s() inherits from the elements around it',
    async (way) => {
      const { page, provider } = await openStyled(probe);
      // Constructed sheets belong to the document whose script made them.
      const own = way === 'attach' ? provider : createProvider({ attrs: { pre: 'own' } });
      const home = way === 'attach' ? page : document;
      own.use(probe);
      const around = add(home, { space: 4, scheme: 'light' }, 'effcss-override');
      const [plain, overridden] = [add(add(home)), add(around)].map((host) => host.attachShadow({ mode: 'open' }));
      for (const root of [plain, overridden]) {
        if (way === 'attach') own.attach(root);
        else root.adoptedStyleSheets = own.stylesheets();
      }
      goDark(own);
      const looks = [plain, overridden].map((root) => lookOf(nest(root)));
      own.dispose();
      expect(looks).toEqual(['dark 1', 'light 4']);
    },
  );

  test('an attached frame, and a shadow root in another, follow until they are released', async () => {
    const [{ provider }, first, second] = await Promise.all([openStyled(probe), openPage(), openPage()]);
    const roots = [first.page, shadowIn(second.page)];
    provider.scheme = 'light';
    const undos = roots.map((root) => provider.attach(root));
    goDark(provider);
    expect(roots.map((root) => lookOf(nest(root)))).toEqual(['dark 1', 'dark 1']);
    for (const undo of undos) undo();
    for (const { page } of [first, second])
      expect([page.documentElement.getAttributeNames(), rulesIn(page)]).toEqual([[], []]);
  });
});

test('a second provider that only reads the theme disturbs nothing, and dispose removes the choice', async () => {
  const { page, provider, find } = await openStyled(probe, undefined, { attrs: { space: 3 } });
  const other = createProvider({ target: page });
  provider.scheme = 'dark';
  other.use(probe);
  expect([schemeOf(find('p')), sizesOf(find('p'))[0]]).toEqual(['dark', 3]);
  other.dispose();
  expect(schemeOf(find('p'))).toBe('dark');
  provider.dispose();
  await new Promise(requestAnimationFrame);
  expect([page.documentElement.getAttributeNames(), rulesIn(page)]).toEqual([[], []]);
});

test('the choice comes back when a framework clears the attributes of <html>', async () => {
  const { page, provider, find } = await openStyled(probe);
  provider.scheme = 'dark';
  page.documentElement.removeAttribute('data-f-scheme');
  await expect.poll(() => schemeOf(find('p'))).toBe('dark');
});

test('a page that reads no theme value gets no theme CSS', async () => {
  const { page, provider } = await openStyled(({ theme, units, color }) => ({
    p: { top: units.px(theme.tuning('y', 1)), color: color.lighten('red') },
  }));
  Object.assign(provider, { scheme: null, size: null }).theme.switch();
  expect(rulesIn(page)).toHaveLength(1);
});
