import { expectTypeOf, test } from 'vitest';
import {
  createProvider,
  prepareOverrideValues,
  type TOverrideAttrs,
  type TScheme,
  type TThemeValues,
} from '../index.ts';

const provider = createProvider({ persist: true, attrs: { size: 18, color: ['red', 'blue'], scheme: 'dark' } });

test('a theme holds roots, groups and values by scheme', () => {
  const sea = { space: [4, 8], shadow: { card: 'none' }, $dark: { hue: { pri: 20 } } } as const satisfies TThemeValues;
  provider.theme.add(sea, 'sea');
  provider.theme.update((previous) => ({ ...previous, radius: null }), 'sea');
  expectTypeOf(provider.theme.vars().$dark).toExtend<Record<`--${string}`, string>>();
  // @ts-expect-error -- a theme needs a name
  provider.theme.add(sea);
  // @ts-expect-error -- not a value
  provider.theme.update({ shadow: { card: true } });
  // @ts-expect-error -- read-only
  provider.theme.current = 'sea';
});

test('roots and the scheme are writable', () => {
  provider.space = [1, 2];
  provider.mono = null;
  expectTypeOf(provider.scheme).toEqualTypeOf<TScheme>();
  // @ts-expect-error -- null follows the system
  provider.scheme = 'auto';
  // @ts-expect-error -- not a root
  createProvider({ attrs: { colour: 'red' } });
});

test("use() with no maker gives the theme sheet's resolver", () => {
  const [themed] = provider.use();
  themed('..theme.sea');
  themed.obj({ '': { '': { theme: 'sea' } } });
  // @ts-expect-error -- not in its contract
  themed('..scheme.dark');
});

test('the attributes of <effcss-override>', () => {
  expectTypeOf({ size: 20, scheme: 'dark', values: prepareOverrideValues({}) } as const).toExtend<TOverrideAttrs>();
  expectTypeOf<{ scheme: 'auto' }>().not.toExtend<TOverrideAttrs>();
});

test('tune takes any values, or some of those of a type argument', () => {
  interface Tunings {
    progress: number;
    bar: { color: string; steps: number[] };
  }
  const whole: Tunings = { progress: 1, bar: { color: 'red', steps: [1] } };
  provider.tune({ any: { thing: 1 } });
  provider.tune<Tunings>(whole, () => ({}));
  provider.tune<Tunings>({ bar: { steps: [1, 2] }, $dark: { bar: { color: 'white' } } });
  // @ts-expect-error -- misspelt
  provider.tune<Tunings>({ progres: 1 });
  // @ts-expect-error -- not a value
  provider.tune({ on: true });
});
