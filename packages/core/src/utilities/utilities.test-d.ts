import { expectTypeOf, test } from 'vitest';
import type {
  TBaseRange,
  TFullRange,
  TLongRange,
  TMainRange,
  TPaletteChroma,
  TPaletteHue,
  TPaletteLightness,
  TPaletteMode,
  TShortRange,
  TSparseRange,
  TStyleSheetMaker,
  TStyleSheetUtils,
} from '../index.ts';

declare const utils: TStyleSheetUtils;
declare const strict: TStyleSheetUtils<{ a: '' }>;
const { at, coef, color, palette, pseudo, theme, units } = utils;
const maker = <T = unknown>(made: TStyleSheetMaker<T>) => made;

test('tokens are values, also of properties that take keywords only', () => {
  const shown = at.property('block');
  maker(() => ({
    a: { padding: theme.space, gap: theme.space[1](2), color: palette.dan.fg.alpha(0.5), position: shown },
    b: { background: color.root, borderColor: color.lighten(theme.color[2], coef.s), width: units.px(shown) },
    c: { margin: `0 ${theme.space}`, fontFamily: [theme.sans, utils.comma(theme.sans, 'serif')] },
  }));
});

test('pseudo-selectors and builders are keys, and wrap rules', () => {
  maker(() => ({
    [pseudo.h]: { top: 0 },
    [pseudo.not(pseudo.d, 'a')]: { top: 0 },
    [at.media.screen.where(at.$width.up(40))]: { a: { top: 0 } },
    [at.container.named.where(at.$logic.and('width > 0', false))]: { a: { top: 0 } },
    [at.scope.root('a').limit('b').both()]: { i: { top: 0 } },
    a: { ...pseudo.focusVisible({ top: 0 }), ...pseudo.has('b', { top: 0 }), ...at.startingStyle({ top: 0 }) },
  }));
  expectTypeOf(pseudo.h(pseudo.f)).toEqualTypeOf<string>();
  // @ts-expect-error -- not a position
  strict.pseudo.h({ position: 'near' });
  // @ts-expect-error -- not a position
  strict.at.media.print({ position: 'near' });
});

test('definitions and containers spread and merge', () => {
  const spin = at.keyframes({ 0: { opacity: 0 }, to: { opacity: 1 } });
  const gap = at.property({ syn: '<length>', ini: 0 });
  const panel = at.container.named.isize;
  const base = at.layer.named;
  maker(() => ({
    ...spin,
    ...gap,
    ...at.layer.list(base, 'app'),
    ...base({ a: { ...panel, ...gap('1px'), ...spin({ dur: theme.time, tf: theme.easing, ic: 'infinite' }) } }),
  }));
  maker(({ merge }) => merge(spin, gap, { a: merge(panel, spin()) }));
  // @ts-expect-error -- not a direction
  spin({ dir: 'backwards' });
});

test('records keep their keys, so each step is checked against the contract', () => {
  maker<{ gap: TShortRange; tone: TPaletteHue }>(({ each, select }) => ({
    ...each(coef.$l.short, (step, k) => ({ [select(`gap:${step}`)]: { gap: theme.space(k) } })),
    ...each(palette.pale.hue, (hue, background) => ({ [select(`tone:${hue}`)]: { background } })),
    // @ts-expect-error -- the contract has no xs
    ...each(coef.base, (step) => ({ [select(`gap:${step}`)]: {} })),
  }));
  expectTypeOf<keyof typeof coef.base>().toEqualTypeOf<TBaseRange>();
  expectTypeOf<keyof typeof coef.long>().toEqualTypeOf<TLongRange>();
  expectTypeOf<keyof typeof coef.full>().toEqualTypeOf<TFullRange>();
  expectTypeOf<keyof typeof coef.main>().toEqualTypeOf<TMainRange>();
  expectTypeOf<keyof typeof coef.sparse>().toEqualTypeOf<TSparseRange>();
  expectTypeOf<TPaletteChroma | TPaletteLightness | TPaletteMode>().toExtend<keyof typeof palette>();
});

test('variable paths are checked against a type argument', () => {
  type Brand = { shadow: { card: string }; steps: number[]; $dark: { glow?: string } };
  theme.variable('any.thing');
  theme.variable<Brand>('shadow.card', 'none');
  theme.tuning<Brand>('steps.1', 0);
  utils.themeVar<Brand>('glow');
  // @ts-expect-error -- a group is not a variable
  theme.variable<Brand>('shadow');
  // @ts-expect-error -- misspelt
  theme.tuning<Brand>('step');
});

test('unknown members are errors', () => {
  // @ts-expect-error -- no such pseudo-class
  expectTypeOf(pseudo.hovered);
  // @ts-expect-error -- no such hue
  expectTypeOf(palette.primary);
  // @ts-expect-error -- no such centre
  expectTypeOf(coef.$max);
  // @ts-expect-error -- a colour has no factor
  theme.color(2);
});
