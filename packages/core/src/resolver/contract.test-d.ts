import { expectTypeOf, test } from 'vitest';
import { createProvider, defineSheet } from '../index.ts';
import type { TMonoBlock, TMonoElement, TPath, TResolver, TStyleSheetMaker } from '../index.ts';

type Notice = {
  pad: 0 | 1 | 2;
  notice: { tone: 'info' | 'warn'; open?: boolean; title: { muted: '' }; body: Record<string, never> };
};
interface Deep {
  a: { b: { c: { d: { e: { f: { g: { size: -1 | 1.5 | '1/2' } } } } } } };
}
type Bem = { card: { '': { rounded: '' }; logo: { w: 's' | 'l' }; foot: Record<string, never> } };

declare const notice: TStyleSheetMaker<Notice>;
declare const deep: TStyleSheetMaker<Deep>;
declare const bemMaker: TStyleSheetMaker<Bem>;
declare const untyped: TStyleSheetMaker;
declare const wide: boolean;
const provider = createProvider();

test('a contract has exactly its paths', () => {
  expectTypeOf<TPath<Notice>>().toEqualTypeOf<
    `pad:${0 | 1 | 2}` | 'notice' | `notice.${'tone:info' | 'tone:warn' | 'open:' | 'title' | 'title.muted:' | 'body'}`
  >();
});

test('select, bem and ref check their paths', () => {
  const maker: TStyleSheetMaker<Notice> = ({ select, bem, ref, each, range }) => {
    select('notice.title.muted:');
    select<Deep>('a.b.c.d.e.f.g.size:1.5');
    const selectDeep = select<Deep>;
    selectDeep('a.b');
    bem<Bem>('card..rounded');
    bem<Bem>('card.logo.w.s');
    bem<TMonoBlock<{ logo: { w: 's' } }>>('.logo.w.s');
    bem<TMonoElement<{ w: 's' }>>('..w.s');
    bem<TMonoElement<{ w: 's' }>>('');
    ref(deep, 'a.b.c');
    // @ts-expect-error a wrong value
    select('notice.tone:wran');
    // @ts-expect-error a modifier is not a node
    select('notice.tone');
    // @ts-expect-error an empty node has no children
    select('notice.body.x');
    // @ts-expect-error another contract's path
    selectDeep('notice');
    // @ts-expect-error a wrong value
    bem<Bem>('card.logo.w.m');
    // @ts-expect-error this sheet's path, not the other's
    ref(deep, 'notice');
    // @ts-expect-error 3 is not in the contract
    range(3, (n) => ({ [select(`pad:${n}`)]: {} }));
    // @ts-expect-error nor is this key
    each({ info: 1, oops: 2 }, (tone) => ({ [select(`notice.tone:${tone}`)]: {} }));
    return {
      ...each([0, 1, 2] as const, (_, n) => ({ [select(`pad:${n}`)]: { padding: n } })),
      ...each({ info: 'blue', warn: 'red' }, (tone, color) => ({ [select(`notice.tone:${tone}`)]: { color } })),
      ...range(2, (n) => ({ [select(`pad:${n}`)]: { margin: n } })),
    };
  };
  expectTypeOf(defineSheet(maker, { name: 'notice' })).toEqualTypeOf<TStyleSheetMaker<Notice>>();
});

test('use gives a resolver per contract', () => {
  expectTypeOf(provider.use(notice, deep)).toEqualTypeOf<[TResolver<Notice>, TResolver<Deep>]>();
  expectTypeOf(provider.remake(notice)).toEqualTypeOf<TResolver<Notice>>();
});

test('list and obj check their selectors', () => {
  const [resolver, any] = provider.use(notice, untyped);
  resolver.list('notice.open:', wide && 'pad:0', null);
  resolver.obj({ pad: 0, notice: { open: wide, title: { muted: true }, body: {}, tone: undefined } }, 'full');
  resolver.list<Deep>('a.b');
  any.list('anything');
  any.obj({ a: { b: 1 } });
  // @ts-expect-error a wrong path
  resolver.list('notice.titel');
  // @ts-expect-error a wrong number
  resolver.obj({ pad: 3 });
  // @ts-expect-error a wrong key
  resolver.obj({ notice: { tone: 'info', titel: {} } });
  // @ts-expect-error a key in an empty node
  resolver.obj({ notice: { body: { x: true } } });
  // @ts-expect-error true is for flags
  resolver.obj({ notice: { tone: true } });
  // @ts-expect-error the explicit contract counts
  any.list<Notice>('anything');
  // @ts-expect-error also in objects
  any.obj<Notice>({ a: {} });
});

test('a resolver checks BEM selectors', () => {
  const [resolver, any] = provider.use(bemMaker, untyped);
  resolver('card.logo.w.s');
  resolver(['card', wide && 'card..rounded']);
  any<Bem>({ card: { logo: { w: 'l' } } });
  expectTypeOf(resolver().b('card').e('logo').m({ w: 's' }).$.$).toBeString();
  resolver().b('card').m({ rounded: true });
  any().b('a').e('b').m({ c: 1 });
  // @ts-expect-error a wrong value
  resolver('card.logo.w.m');
  // @ts-expect-error a wrong element
  any<Bem>({ card: { lgo: {} } });
  // @ts-expect-error a wrong element
  resolver().b('card').e('lgo');
  // @ts-expect-error another element's modifier
  resolver().b('card').e('logo').m({ rounded: true });
});

test('cx and dx check their selectors', () => {
  expectTypeOf(provider.cx(notice, ['notice', wide && 'pad:1'])).toBeString();
  provider.cx(deep, { a: { b: { c: { d: { e: { f: { g: { size: -1 } } } } } } } });
  provider.dx(notice, 'notice', { pad: 2 });
  provider.cx(({ select }) => ({ [select('a')]: { display: 'grid' } }), 'a');
  // @ts-expect-error a wrong path
  provider.cx(notice, ['notice.tone:wran']);
  // @ts-expect-error a wrong path
  provider.dx(notice, 'a');
  // @ts-expect-error a wrong key
  provider.cx(notice, { notice: { tone: 'info', x: 1 } });
  // @ts-expect-error a wrong value
  provider.dx(notice, { notice: { tone: 'wran' } });
});

test('makers compose, come from factories and return text', () => {
  const both: TStyleSheetMaker<Notice & Deep> = (utils) => ({ ...notice(utils), ...deep(utils) });
  const merged: TStyleSheetMaker<Notice & Deep> = (utils) => utils.merge(notice(utils), wide && deep(utils));
  const factory =
    (color: string): TStyleSheetMaker<Notice> =>
    ({ select }) => ({ [select('notice')]: { color } });
  const text: TStyleSheetMaker<Notice> = ({ select }) => `${select('notice')} { top: 0 }`;
  provider.cx(both, 'notice', 'a.b');
  provider.use(merged, factory('red'), text);
  // @ts-expect-error in neither contract
  provider.cx(both, 'b');
  // @ts-expect-error a maker is synchronous
  provider.use(async () => ({}));
});
