// The differences from EffCSS 4 that its guide lists, as they are here.
import { expect, test } from 'vitest';
import { createProvider } from '../src/index.ts';

const top = { top: 0 };

test.each([
  ['a key without & is a descendant', () => ({ a: { '.on': top, '&.on': top } }), 'a .on{top:0;}a.on{top:0;}'],
  [
    'conditions accumulate',
    ({ at }) => at.media.where('hover').where('color')({ a: top }),
    '@media (hover) and (color){a{top:0;}}',
  ],
  ['indexes are numbers', ({ each }) => each(['a'], (index, tag) => ({ [tag]: { order: index + 1 } })), 'a{order:1;}'],
  [
    'each merges deeply',
    ({ each }) => each(['top', 'left'], (_, side) => ({ a: { b: { [side]: 0 } } })),
    'a b{top:0;left:0;}',
  ],
  ['merge changes no argument', ({ merge }) => ({ a: merge(top, { left: 0 }), b: top }), 'a{top:0;left:0;}b{top:0;}'],
  ['a custom property keeps its case', () => ({ a: { '--myVar': 1 } }), 'a{--myVar:1;}'],
])('%s', (_, maker, css) => expect(createProvider().css(maker)).toBe(css));

test('themes', () => {
  const { theme } = createProvider();
  expect(() => theme.switch('sea')).toThrow('There is no theme "sea"');
  theme.add({ space: 1 }, 'sea');
  theme.add({ radius: 2 }, 'sea');
  expect(theme.get('sea')).toEqual({ radius: 2 });
  expect(theme.get().$light.chroma.bg.rich).toBe(0.07);
});

test("the modifiers in a resolver's chain accumulate", () => {
  const [resolve] = createProvider().use(({ bem }) => ({ [bem('card')]: top }));
  expect(resolve().b('card').m({ w: 's' }).m({ h: 'l' }).$.$).toBe('card card_w--s card_h--l');
});
