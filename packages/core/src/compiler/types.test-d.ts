import { expectTypeOf, test } from 'vitest';
import type { TRules, TStyleSheetMaker } from '../index.ts';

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
