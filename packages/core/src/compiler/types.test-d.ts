import { expectTypeOf, test } from 'vitest';
import { createProvider, defineSheet, type TRules, type TStyleSheetMaker, type TStyleSheetUtils } from '../index.ts';

type TMaker = TStyleSheetMaker<{ a: { n: 1 } }>;
declare const base: TMaker;

test('values that CSS allows compile', () => {
  const rules: TRules = {
    boxSizing: 'var(--x)',
    position: 'absolute !important',
    float: ['left', 'inline-start', null],
    width: [100, '100dvw'],
    transitionDuration: '1s',
    top: false,
    '--brandHue': 200,
    '@font-face': [{ fontFamily: 'a' }, { fontFamily: 'b' }],
    '@layer a, b': true,
    '& > a': { ':hover': { '@media print': { boxSizing: 'border-box' } } },
  };
  expectTypeOf(rules).toExtend<ReturnType<TMaker>>();
});

test('wrong keywords do not, wherever they are', () => {
  // @ts-expect-error under a computed key
  const plain: TMaker = ({ select }) => ({ [select('a')]: { boxSizing: 'bordre-box' } });
  // @ts-expect-error nested
  const nested: TMaker = () => ({ a: { '@media print': { ':hover': { boxSizing: 'bordre-box' } } } });
  // @ts-expect-error among fallbacks
  const fallback: TRules = { boxSizing: ['border-box', 'bordre-box'] };
  // @ts-expect-error with !important
  const important: TRules = { boxSizing: 'bordre-box !important' };
  // @ts-expect-error a time is not a number of pixels
  const time: TRules = { transitionDuration: 200 };
  // @ts-expect-error beside a spread utility
  const spread: TMaker = ({ select, when }) => ({ ...when(true, {}), [select('a')]: { boxSizing: 'bordre-box' } });
  // @ts-expect-error beside a spread maker
  const composed: TMaker = (utils) => ({ ...base(utils), [utils.select('a')]: { boxSizing: 'bordre-box' } });
  // @ts-expect-error inside each
  const looped: TMaker = ({ each }) => each([1], () => ({ a: { boxSizing: 'bordre-box' } }));
  expectTypeOf([plain, nested, spread, composed, looped, fallback, important, time]).toBeArray();
});

const column = { display: 'flex', flexDirection: 'column' };
declare function helper(): object;
declare const record: Record<string, unknown>;
declare const plain: TStyleSheetMaker;

test('with no contract, any object passes for rules, wherever rules go', () => {
  const whole: TStyleSheetMaker = helper;
  const parts: TStyleSheetMaker = () => ({ a: { ...column }, b: column, i: helper(), u: record, ...helper() });
  const wrapped: TStyleSheetMaker = ({ at, each, merge, pseudo, range, when }) => ({
    a: { ...pseudo.h(column), ...pseudo.not('b', helper()), ...when(true, column, helper()) },
    b: merge(column, helper(), at.media.print(column), at.scope.root('a')(helper()), at.container.named(column)),
    ...each([1], () => ({ a: column })),
    ...each({ s: 1 }, helper),
    ...range(2, helper),
    ...at.keyframes({ from: column, to: helper() }),
  });
  createProvider().use(whole, parts, wrapped, () => ({ a: column }));
  createProvider().cx(() => ({ a: column }), 'a');
  defineSheet(({ pseudo }) => ({ a: pseudo.h(column) }));
});

test('with a contract, shared rules need satisfies', () => {
  const checked = { flexDirection: 'column' } satisfies TRules;
  defineSheet<{ a: '' }>(({ pseudo }) => ({ a: { ...checked, ...pseudo.h(checked) } }));
  // @ts-expect-error any string
  defineSheet<{ a: '' }>(() => ({ a: { ...column } }));
  // @ts-expect-error in when
  defineSheet<{ a: '' }>(({ when }) => ({ a: when(true, column) }));
  // @ts-expect-error in merge
  defineSheet<{ a: '' }>(({ merge }) => merge({ a: column }));
  // @ts-expect-error in keyframes
  defineSheet<{ a: '' }>(({ at }) => ({ ...at.keyframes({ to: column }) }));
  // @ts-expect-error in a container query
  defineSheet<{ a: '' }>(({ at }) => ({ a: at.container.where('width > 0')(column) }));
});

test('makers of any contract, or of none, are parts of each other', () => {
  const other: TStyleSheetMaker<{ b: '' }> = (utils) => ({ ...plain(utils), ...base(utils), a: { top: 0 } });
  const merged: TMaker = (utils) => utils.merge(plain(utils), other(utils));
  const passed: TMaker = (utils) => plain(utils);
  const loose: TStyleSheetMaker = (utils) => ({ ...base(utils), a: column });
  const hover = ({ pseudo }: TStyleSheetUtils): TRules => pseudo.h({ top: 0 });
  const helped: TMaker = (utils) => ({ a: hover(utils) });
  const extend =
    <T>(maker: TStyleSheetMaker<T>): TStyleSheetMaker<T> =>
    (utils) => ({ ...maker(utils), ...utils.merge(maker(utils)), a: utils.pseudo.h({ top: 0 }) });
  expectTypeOf([other, merged, passed, loose, helped, extend(base)]).toExtend<TStyleSheetMaker[]>();
});

test('a container with a condition is a key, a wrapper and something to spread', () => {
  defineSheet(({ at }) => {
    const wide = at.container.named.where('width > 0');
    return { a: { ...wide }, b: wide(column), [wide]: { i: column } };
  });
  defineSheet<{ a: '' }>(({ at }) => {
    const wide = at.container.named.where('width > 0');
    return {
      a: { ...at.container.named.isize.where('width > 0'), top: 0 },
      b: wide({ top: 0 }),
      [wide]: { i: { top: 0 } },
      [at.container.where('height > 0')]: { i: { top: 0 } },
    };
  });
});
