import type { TBemPath, TDetails, TFalsy, TPath } from './contract.ts';

// A class, because only then does TypeScript know that spreading leaves these members out.
declare class THiddenMembers {
  /** The attribute's value alone. */
  get $(): string;
  /** `name="value"`, escaped for HTML. */
  toString(): string;
}

/** Attributes to spread onto an element: `{ class }` or `{ 'data-<key>' }`. */
export type TResolved = Record<string, string> & THiddenMembers;

type TBemSelector<C> = TBemPath<C> | readonly (TBemPath<C> | TFalsy)[] | TDetails<C>;
type TPart<C, K> = unknown extends C ? unknown : K extends keyof C ? NonNullable<C[K]> : Record<string, never>;
type TPartName<C> = unknown extends C ? string : keyof C & string;

/** Builds a BEM selector step by step. Each step gives a new chain. */
export interface TBemChain<C, B = TPart<C, ''>, E = TPart<B, ''>> {
  /** Chooses the block. */
  b<K extends TPartName<C>>(block: K): TBemChain<C, TPart<C, K>>;
  /** Chooses an element of the block. */
  e<K extends TPartName<B>>(element: K): TBemChain<C, B, TPart<B, K>>;
  /** Chooses modifiers of the element. */
  m(modifiers: TDetails<E>): TBemChain<C, B, E>;
  /** The attributes for what was chosen. */
  readonly $: TResolved;
}

/** Turns a contract's selectors into attributes. Each form also takes the contract as a type argument. */
export interface TResolver<T = unknown> {
  /** Starts a chain: `resolver().b('card').e('logo').m({ w: 's' }).$`. */
  <C = T>(): TBemChain<C>;
  /** The element and modifiers of a BEM path, a list of them, or an object: `resolver('card.logo.w.s')`. */
  <C = T>(bem: TBemSelector<NoInfer<C>>): TResolved;
  /** Resolves paths: `resolver.list('card.header', wide && 'w:l')`. */
  list<C = T>(...paths: NoInfer<TPath<C> | TFalsy>[]): TResolved;
  /** Resolves an object: `resolver.obj({ card: { size: 's' } })`. With `'full'`, every node on the way too. */
  obj<C = T>(value: NoInfer<TDetails<C>>, nodes?: 'full'): TResolved;
}
