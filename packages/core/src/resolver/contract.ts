// What a contract allows: its paths, and the objects that choose from it.

type TLeaf = string | number | boolean;
type TKey<C> = keyof C & (string | number);
type TValueText<V> = V extends boolean ? '' : V & (string | number);
type TIsEmpty<C> = [keyof C] extends [never] ? true : [C[keyof C]] extends [never] ? true : false;

/** Values that choose nothing. */
export type TFalsy = false | null | undefined;

type TBranch<K extends string, V> = [V] extends [TLeaf] ? `${K}:${TValueText<V>}` : K | `${K}.${TPaths<V>}`;
type TPaths<C> = { [K in TKey<C>]: TBranch<`${K}`, NonNullable<C[K]>> }[TKey<C>];

/** Every path of a contract, such as `'card.header'` and `'card.header.bg:primary'`. */
export type TPath<C> = unknown extends C ? string : TPaths<C>;

type TChoice<V> = [V] extends [TLeaf]
  ? V | (V extends number ? `${V}` : V extends '' | boolean ? '' | true : never)
  : TIsEmpty<V> extends true
    ? Record<string, never>
    : TChoices<V>;
type TChoices<C> = { readonly [K in keyof C]?: TChoice<NonNullable<C[K]>> | TFalsy };

interface TAnyDetails {
  readonly [key: string]: TLeaf | TFalsy | TAnyDetails;
}

/** The object form of a contract's selectors, such as `{ card: { header: { bg: 'primary' } } }`. */
export type TDetails<C> = unknown extends C ? TAnyDetails : TChoices<C>;

/** One argument of `cx`, `dx` or an adapter's resolver: a path, a list of paths or an object. */
export type TSelector<C> = TPath<C> | TFalsy | readonly (TPath<C> | TFalsy)[] | TDetails<C>;

type TBemModifier<K extends string, V> = V extends '' | boolean ? K | `${K}.` : `${K}.${TValueText<V>}`;
type TBemModifiers<M> = { [K in TKey<M>]: TBemModifier<`${K}`, NonNullable<M[K]>> }[TKey<M>];
type TBemElements<B> = { [E in TKey<B>]: `${E}` | `${E}.${TBemModifiers<NonNullable<B[E]>>}` }[TKey<B>];
type TBemBlocks<C> = { [B in TKey<C>]: `${B}` | `${B}.${TBemElements<NonNullable<C[B]>>}` }[TKey<C>];

/** Every path of a BEM contract, such as `'card'`, `'card.logo.w.s'` and `'card..rounded'`. */
export type TBemPath<C> = unknown extends C ? string : TBemBlocks<C>;

/** A BEM contract with elements but no block. */
export type TMonoBlock<T> = { '': T };

/** A BEM contract with modifiers only. */
export type TMonoElement<T> = { '': { '': T } };
