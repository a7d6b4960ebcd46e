// What must compile. `test/recipe-types.test.ts` has what must not, with the place of each error.
import type { Properties } from 'csstype';
import { expectTypeOf, test } from 'vitest';
import { treeRecipe } from '../adapter/tree-recipe.ts';
import { css } from '../css.ts';
import { animation, defineSheet, defineTokens, recipe, slotRecipe, variable } from '../index.ts';
import type { TRecipe, TRules, TSlotRecipe, TVariantProps } from '../index.ts';

const button = recipe({
  base: { color: 'black', ':hover': { opacity: 0.5 } },
  variants: {
    size: { s: { padding: 4 }, l: { padding: 12 } },
    loud: { true: { fontWeight: 700 } },
    level: { 1: {}, 2: null },
  },
  compoundVariants: [{ size: ['s', 'l'], loud: true, css: { background: 'red' } }],
  defaultVariants: { size: { base: 's', wide: 'l' }, level: 1 },
  conditions: { wide: '@media (width >= 48rem)' },
});
type TButton = { size: 's' | 'l'; loud: boolean; level: 1 | 2 };

const tag = recipe({ variants: { tone: { calm: {}, hot: {} }, round: { false: {} } }, requiredVariants: ['tone'] });

const card = slotRecipe({
  slots: ['root', 'icon'],
  base: { root: { display: 'flex' } },
  variants: { size: { s: { icon: { width: 8 } }, l: {} } },
  compoundVariants: [{ size: 's', css: { root: { gap: 0 } } }],
});

test('variants, booleans, numbers and conditions are inferred', () => {
  expectTypeOf(button).toEqualTypeOf<TRecipe<TButton, 'wide'>>();
  expectTypeOf(button()).toBeString();
  button({ size: null, loud: undefined, level: 2 });
  button({ size: { wide: 'l' }, loud: { base: null, wide: true } });
  expectTypeOf<TVariantProps<typeof tag>>().toEqualTypeOf<{ tone: 'calm' | 'hot'; round?: boolean | null }>();
  expectTypeOf<TVariantProps<typeof card>>().toEqualTypeOf<{ size?: 's' | 'l' | null }>();
  expectTypeOf(button.variants.level).toEqualTypeOf<readonly (1 | 2)[]>();
  const quoted = recipe({ variants: { weight: { '100': {}, '05': {}, true: {} } } });
  expectTypeOf(quoted).toEqualTypeOf<TRecipe<{ weight: '100' | 100 | '05' | boolean }>>();
  expectTypeOf(recipe({})()).toBeString();
});

test('split types both halves', () => {
  const props = {} as TVariantProps<typeof tag> & { id: string };
  const [variants, rest] = tag.split(props);
  tag(variants);
  tag(props);
  expectTypeOf(rest).toEqualTypeOf<{ id: string }>();
  expectTypeOf(button.split({ id: 1 })[1]).toEqualTypeOf<{ id: number }>();
  button(button.split({ id: 1, size: 's' })[0]);
});

test('extend inherits from one recipe or a list', () => {
  const big = recipe({ extend: button, variants: { size: { xl: {} } }, defaultVariants: { size: 'xl', level: null } });
  expectTypeOf(big).toEqualTypeOf<TRecipe<{ size: 's' | 'l' | 'xl'; loud: boolean; level: 1 | 2 }, 'wide'>>();
  const both = recipe({
    extend: [big, tag],
    conditions: { print: '@media print' },
    compoundVariants: [{ size: 'xl', tone: 'hot', css: {} }],
    requiredVariants: ['size'],
  });
  both({ tone: { print: 'calm' }, size: { wide: 's' }, round: true });
  const panel = slotRecipe({ extend: card, slots: ['title'], base: { title: { top: 0 }, icon: { top: 0 } } });
  expectTypeOf(panel).toEqualTypeOf<TSlotRecipe<'root' | 'icon' | 'title', { size: 's' | 'l' }>>();
  expectTypeOf(slotRecipe({ extend: [panel] })({ size: 's' }).title).toBeString();
});

test('a contract can come first', () => {
  const first: TRecipe<{ size: 's' | 'l'; loud?: boolean }> = recipe({
    variants: { size: { s: { top: 0 }, l: {} }, loud: { true: {} } },
    conditions: { wide: '@media print' },
  });
  first();
  recipe({ extend: first, defaultVariants: { loud: true } })({ size: 'l' });
  expectTypeOf(button).toExtend<TRecipe<{ size: 's' | 'l' }>>();
  expectTypeOf(card).toExtend<TSlotRecipe<'root', { size: 's' | 'l' }>>();
});

test('shared constants compile, though their values have widened', () => {
  const column = { display: 'flex', flexDirection: 'column', float: ['left'], ':hover': { position: 'absolute' } };
  const sizes = { s: column, l: { boxSizing: 'border-box' } };
  const conditions = { wide: '@media print' };
  const typed: TRules = { top: 0 };
  const made = recipe({
    base: { ...column, flexDirection: column.flexDirection, '& a': column, '& b': [typed, column, false] },
    variants: { size: sizes, tone: {} as Record<'a' | 'b', TRules> },
    compoundVariants: [{ css: column }, { css: typed }],
    conditions,
  });
  expectTypeOf(made).toEqualTypeOf<TRecipe<{ size: 's' | 'l'; tone: 'a' | 'b' }, 'wide'>>();
  slotRecipe({ slots: ['root'], base: { root: column } });
});

test('tokens are values anywhere, and keys may be computed', () => {
  const token = { name: '--x' as `--${string}`, [Symbol.toPrimitive]: () => 'var(--x)' };
  const text = 'var(--x)' as `var(--${string})`;
  recipe({
    base: {
      boxSizing: token,
      position: text,
      display: [token, text, '-webkit-box', 'inline flex', 'grid !important'],
      color: Math.random() ? 'currentcolor' : '#fff',
      fontWeight: '700',
      animation: `${text} 1s`,
      '--hue': token,
      [token.name]: 4,
      [`${button} &`]: { flexDirection: 'column', [card.slots.icon]: { top: 0 } },
      [card.slots.root]: { left: 0 },
      'a:hover, > b': { '@media print': { top: false } },
    },
    conditions: { inside: `${button} &` },
  });
  defineSheet<{ a: '' }>(() => ({ [`${button}`]: { top: 0 }, [card.slots.icon]: { top: 0 } }));
  expectTypeOf(css`
    ${button} & {
      top: 0;
    }
  `).toBeString();
});

test('shared values fit, as values and as keys', () => {
  const tokens = defineTokens({ color: { ink: 'black' }, flow: 'row' });
  const [angle, pulse] = [variable(), animation({ to: { opacity: 0 } })];
  recipe({
    base: { color: tokens.color.ink, flexDirection: tokens.flow, display: angle, animation: `${pulse} 1s` },
    variants: { tilt: { true: { [angle.name]: '4deg', rotate: angle, position: `${angle}`, animationName: pulse } } },
  });
});

test('rare keywords, lengths and styles of any type compile', () => {
  const frozen = { position: 'sticky', float: ['left', 'inline-start'] } as const;
  recipe({
    base: [
      frozen,
      Math.random() ? { top: 0 } : { left: 0 },
      JSON.parse('{}'),
      { top: JSON.parse('{}') },
      {} as Properties,
    ],
    variants: {
      a: {
        b: { color: 'CanvasText', accentColor: 'AccentColor', caretColor: 'auto', borderColor: 'transparent' },
        c: { alignSelf: 'anchor-center', justifyContent: 'stretch', whiteSpace: 'preserve', overflow: 'clip' },
        d: { verticalAlign: '.5em', display: 'revert-layer', cursor: 'url(a.png), grab', WebkitLineClamp: 2 },
        e: { display: 'masonry' as string, ...(Math.random() > 0.5 && { top: 0 }) },
      },
      built: Object.fromEntries(['x', 'y'].map((name) => [name, { gridArea: name }])),
    },
  });
});

test('a recipe on a tree has the same type', () => {
  expectTypeOf(treeRecipe(undefined, tag)).toEqualTypeOf(tag);
  expectTypeOf(treeRecipe(undefined, card)).toEqualTypeOf(card);
});
