import { expectTypeOf, test } from 'vitest';
import { css } from '../css.ts';
import { animation, defineTokens, fontFace, recipe, variable, type TRules, type TTokenTheme } from '../index.ts';

const values = { color: { brand: '#06c', ink: 'black' }, space: { 1: 4 }, $dark: { color: { ink: 'white' } } };
const tokens = defineTokens(values, { themes: { sea: { space: { 1: '5px' }, $light: { color: { ink: 'navy' } } } } });

test('tokens are the same tree without its schemes', () => {
  expectTypeOf(tokens).toEqualTypeOf<{
    readonly color: { readonly brand: `var(${string})`; readonly ink: `var(${string})` };
    readonly space: { readonly 1: `var(${string})` };
  }>();
  defineTokens({ color: { ink: 'black', $dark: { ink: 'white' } } }).color.ink satisfies string;
  defineTokens(JSON.parse('{}') as Record<string, string>).any satisfies string | undefined;
  const wood: TTokenTheme<typeof values> = { color: { brand: 'brown' } };
  defineTokens(values, { name: 'shop', themes: { wood } });
});

test('a scheme or a theme can only name tokens, and the error is at the key', () => {
  defineTokens({
    color: { ink: 'black' },
    $dark: {
      color: {
        // @ts-expect-error
        inc: 'white',
      },
    },
  });
  defineTokens(values, {
    themes: {
      sea: {
        color: {
          brand: 'teal',
          // @ts-expect-error
          brnad: 'teal',
        },
      },
      // @ts-expect-error
      wood: { $dark: { gap: 1 } },
      // @ts-expect-error
      sand: { color: 'red' },
    },
  });
  // @ts-expect-error
  defineTokens({ fonts: ['a', 'b'] });
  // @ts-expect-error
  defineTokens({ on: true });
});

test('every value fits where CSS takes a string', () => {
  const gap = variable({ initial: tokens.space[1] });
  const pulse = animation({ from: { opacity: 0, [gap.name]: 1 }, 50: { color: tokens.color.ink }, '75%, to': {} });
  const inter = fontFace([{ src: 'url(a)', fontWeight: '100 900', fontDisplay: 'swap' }]);
  const style = { position: tokens.color.ink, flexDirection: gap, animationName: pulse, fontFamily: inter };
  expectTypeOf(style).toExtend<TRules>();
  expectTypeOf(style).toExtend<Record<string, string>>();
  recipe({ base: { ...style, [gap.name]: 4, ':hover': { [gap.name]: tokens.space[1] } } });
  css({ color: tokens.color.ink, gap, animationName: pulse, [gap.name]: 4 });
  // @ts-expect-error
  animation({ too: { opacity: 0 } });
  // @ts-expect-error
  animation({ to: { opacty: 0 } });
  // @ts-expect-error
  fontFace({ fontWeight: 400 });
  // @ts-expect-error
  fontFace({ src: 'url(a)', fontFamily: 'Inter' });
});
