import { describe, expect, test } from 'vitest';
import { channelsOf, computeAll, openStyled } from '../../test/support/styled-page.ts';

const numbers = (values) => values.map((value) => +parseFloat(value).toFixed(1));

describe('units', () => {
  // The page is 800 by 600, and the container 200 by 100 with a font of 10px.
  const LENGTHS = {
    px: 1,
    em: 10,
    rem: 16,
    vw: 8,
    vh: 6,
    vmin: 6,
    vmax: 8,
    pc: 2,
    cqw: 2,
    cqh: 1,
    cqi: 2,
    cqb: 1,
    cqmin: 1,
    cqmax: 2,
  };

  test.each(Object.entries(LENGTHS))('%s takes a number, a token and a sum', async (unit, px) => {
    const { read } = await openStyled(
      ({ units, at, coef }) => ({
        main: { ...at.container.size, width: 200, height: 100, fontSize: 10 },
        p: { width: units[unit](3), paddingLeft: units[unit](coef.$l.m), paddingRight: units[unit]('5 - 1') },
      }),
      '<main><p></p></main>',
    );
    expect(numbers(['width', 'padding-left', 'padding-right'].map((name) => read('p', name)))).toEqual([
      3 * px,
      7.5 * px,
      4 * px,
    ]);
  });

  test('angles and times', async () => {
    const angles = await computeAll('rotate', ({ units }) => [units.deg(90), units.turn('1 / 4'), units.rad('pi / 2')]);
    expect(numbers(angles)).toEqual([90, 90, 90]);
    expect(await computeAll('transitionDelay', ({ units }) => [units.ms('2 * 250'), units.s(0.5)])).toEqual([
      '0.5s',
      '0.5s',
    ]);
  });
});

test('dash, comma and space join tokens, keep 0 and skip what is falsy', async () => {
  const { read } = await openStyled(({ dash, comma, space, theme }) => ({
    p: {
      [dash('margin', null, 'top')]: 1,
      padding: space(0, false, theme.space),
      fontFamily: comma(theme.serif, 'serif'),
    },
  }));
  expect(['margin-top', 'padding', 'font-family'].map((name) => read('p', name))).toEqual([
    '1px',
    '0px 12px',
    'Georgia, serif',
  ]);
});

describe('theme', () => {
  test('sizes are tokens, and scale by numbers and expressions', async () => {
    const tops = await computeAll('top', ({ theme, coef, size, merge }) => [
      theme.size,
      theme.radius(),
      theme.space(2),
      theme.space(0),
      theme.space(-1),
      theme.space(coef.max),
      theme.space('1 + 2'),
      `calc(${theme.space} + 1px)`,
      merge({ top: theme.size }, { top: theme.radius }).top,
      size(2),
    ]);
    expect(numbers(tops)).toEqual([16, 8, 24, 0, -12, 18, 36, 13, 8, 32]);
  });

  test('an index reads an item of the array, or the root', async () => {
    const attrs = { space: [2, 5], color: ['red', 'blue'] };
    const tops = await computeAll('top', ({ theme: { space } }) => [space[0], space[1], space[1](3), space[12]], {
      attrs,
    });
    expect(numbers(tops)).toEqual([2, 5, 15, 2]);
    const colors = await computeAll('color', ({ theme }) => [theme.color[1], theme.color[2]], { attrs });
    expect(colors).toEqual(['rgb(0, 0, 255)', 'rgb(255, 0, 0)']);
  });

  test.each([
    ['transitionDelay', ({ theme, time }) => [theme.time, time(2)], ['0.2s', '0.4s']],
    ['rotate', ({ theme, angle }) => [theme.angle, angle(3)], ['30deg', '90deg']],
    ['color', ({ theme }) => [theme.color, theme.neutral], ['rgb(33, 146, 167)', 'rgb(255, 255, 255)']],
    ['backgroundColor', ({ theme }) => [theme.contrast], ['rgb(0, 0, 0)']],
    ['fontFamily', ({ theme }) => [theme.sans, theme.serif, theme.mono], ['Helvetica', 'Georgia', 'Courier New']],
    ['zIndex', ({ theme, themeVar }) => [theme.variable('hue.pri'), themeVar('no.such', 0)], ['184', '0']],
    [
      'animationTimingFunction',
      ({ theme, easing }) => [theme.easing, easing(), easing({ x1: 0.5, y2: 0 })],
      ['linear', 'linear', 'cubic-bezier(0.5, 0, 1, 0)'],
    ],
  ])('%s has its defaults under any prefix', async (property, make, expected) => {
    const values = await computeAll(property, make, { attrs: { pre: 'myApp' } });
    expect(values.map((value) => value.replaceAll('"', ''))).toEqual(expected);
  });
});

test('coef reads the scale around each centre', async () => {
  const read = async (make) => (await computeAll('flexGrow', ({ coef }) => make(coef))).map(Number);
  expect(
    await read((coef) => [coef, coef.min, coef.xxs, coef.xs, coef.s, coef.m, coef.l, coef.xl, coef.xxl, coef.max]),
  ).toEqual([1, 0.5, 0.75, 0.875, 0.9375, 1, 1.0625, 1.125, 1.25, 1.5]);
  expect(
    await read((coef) => ['$xxs', '$xs', '$s', '$m', '$l', '$xl', '$xxl'].map((centre) => coef[centre].m)),
  ).toEqual([0.5, 1, 1.5, 2, 7.5, 16, 48]);
  expect(await read((coef) => [coef.$xxs.min, ...Object.values(coef.$xxl.sparse)])).toEqual([0, 16, 28, 48, 80, 150]);
});

describe('color', () => {
  const BASE = 'oklch(0.5 0.1 100 / 0.5)';
  const compute = async (make) => (await computeAll('color', make, { attrs: { color: BASE } })).map(channelsOf);

  test.each([
    ['lighten', 0.2, [0.6, 0.1, 100, 0.5], [0.7, 0.1, 100, 0.5]],
    ['darken', '0.1 + 0.2', [0.4, 0.1, 100, 0.5], [0.2, 0.1, 100, 0.5]],
    ['saturate', 0, [0.5, 0.14, 100, 0.5], [0.5, 0.1, 100, 0.5]],
    ['desaturate', -0.01, [0.5, 0.06, 100, 0.5], [0.5, 0.11, 100, 0.5]],
    ['fadein', 0.9, [0.5, 0.1, 100, 0.6], [0.5, 0.1, 100, 1]],
    ['fadeout', 0.3, [0.5, 0.1, 100, 0.4], [0.5, 0.1, 100, 0.2]],
    ['spin', -120, [0.5, 0.1, 130, 0.5], [0.5, 0.1, 340, 0.5]],
    ['complement', 170, [0.5, 0.1, 280, 0.5], [0.5, 0.1, 270, 0.5]],
    ['grayscale', 0.5, [0.5, 0, 100, 0.5], [0.5, 0.05, 100, 0.5]],
  ])('%s works on a variable, by default and by %s', async (name, amount, ...expected) => {
    expect(await compute(({ color, theme }) => [color[name](theme.color), color[name](BASE, amount)])).toEqual(
      expected,
    );
  });

  test('oklch and the theme colours take channels, and nest', async () => {
    expect(
      await compute(({ color }) => [
        color.oklch('0.7 0.1 20'),
        color.oklch({ from: BASE, c: 0, h: 0, a: 0 }),
        color.root,
        color.root(),
        color.root({ l: 'calc(l / 2)' }),
        color.contrast({ c: 0.1, h: 5 }),
        color.neutral({ c: 0.1, h: 5, a: 0.2 }),
        color.spin(color.lighten(color.root)),
      ]),
    ).toEqual([
      [0.7, 0.1, 20, 1],
      [0.5, 0, 0, 0],
      [0.5, 0.1, 100, 0.5],
      [0.5, 0.1, 100, 0.5],
      [0.25, 0.1, 100, 0.5],
      [0, 0.1, 5, 1],
      [1, 0.1, 5, 0.2],
      [0.6, 0.1, 130, 0.5],
    ]);
  });

  test('with no origin, channels come from currentColor and the colour is opaque', async () => {
    const { read } = await openStyled(({ color }) => ({
      p: { color: BASE, backgroundColor: color.oklch({ l: 0.9 }) },
      'p::before': { color: color.oklch({ l: 0.7, c: 0.2, h: 20 }) },
      'p::after': { color: color.oklch({ from: 'currentColor', l: 0.7 }), backgroundColor: color.oklch({ a: 0.2 }) },
    }));
    expect(channelsOf(read('p', 'background-color'))).toEqual([0.9, 0.1, 100, 1]);
    expect(channelsOf(read('p', 'color', '::before'))).toEqual([0.7, 0.2, 20, 1]);
    expect(channelsOf(read('p', 'color', '::after'))).toEqual([0.7, 0.1, 100, 0.5]);
    expect(channelsOf(read('p', 'background-color', '::after'))[3]).toBe(0.2);
  });

  test('an amount may bring its operator', async () => {
    const amounts = [' + 20', '+ 20', '+20', ' - 20', '- 20 + 5', ' * 2', '/ 2'];
    const turned = await compute(({ color }) => amounts.map((amount) => color.spin(BASE, amount)));
    expect(turned.map((channels) => channels[2])).toEqual([120, 120, 120, 80, 85, 200, 50]);
    const others = await compute(({ color }) => [color.lighten(BASE, ' - 0.1'), color.darken(BASE, ' + 0.2')]);
    expect(others.map(([lightness]) => lightness)).toEqual([0.4, 0.3]);
  });
});

describe('palette', () => {
  const compute = async (scheme, make) =>
    (await computeAll('color', ({ palette }) => make(palette), { attrs: { scheme } })).map(channelsOf);

  test('chains in any order, and each step leaves the one before alone', async () => {
    expect(
      await compute('light', (palette) => [palette.alpha(0).dan.fg.xs.rich, palette.fg.sec.bg.pale, `${palette}`]),
    ).toEqual([
      [0.48, 0.15, 44.5, 0],
      [0.94, 0.01, 290, 1],
      [0.94, 0.04, 184, 1],
    ]);
  });

  test.each([
    ['light', 'bg', [0.78, 0.83, 0.88, 0.94, 1], [0, 0.01, 0.04, 0.07]],
    ['light', 'fg', [0.48, 0.36, 0.24, 0.12, 0], [0, 0.07, 0.11, 0.15]],
    ['dark', 'bg', [0.48, 0.42, 0.36, 0.3, 0.24], [0, 0.02, 0.06, 0.1]],
    ['dark', 'fg', [0.72, 0.79, 0.86, 0.93, 1], [0, 0.06, 0.1, 0.14]],
  ])('has its %s %s scales', async (scheme, mode, ...expected) => {
    const scales = [];
    for (const [channel, name] of ['lightness', 'chroma', 'hue'].entries()) {
      scales.push(
        (await compute(scheme, (palette) => Object.values(palette[mode][name]))).map((color) => color[channel]),
      );
    }
    expect(scales).toEqual([...expected, [184, 290, 146.2, 256, 116.5, 44.5]]);
  });
});
