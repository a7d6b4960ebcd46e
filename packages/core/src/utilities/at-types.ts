import type { TRules, TRulesFor, TUnchecked } from '../compiler/types.ts';
import type { TFalsy } from '../resolver/contract.ts';
import type { TOperand, Token } from './value-types.ts';

/** Wraps rules in the at-rule, to spread. */
type TWrap<T> = <C = T>(rules: TRulesFor<C>) => TRules;

/** A token for an at-rule. Its type includes `string`, which is what TypeScript asks of a computed key. */
type TBuilder<T, Steps> = string & TWrap<T> & Steps;

/** A condition, with or without its parentheses. A falsy one is skipped. */
type TCondition = string | TFalsy;

interface TMediaSteps<T> {
  /**
   * Every medium.
   * @example at.media.all({ display: 'none' })
   */
  readonly all: TBuilder<T, TMediaSteps<T>>;
  /**
   * Screens only.
   * @example at.media.screen({ display: 'none' })
   */
  readonly screen: TBuilder<T, TMediaSteps<T>>;
  /**
   * Print only.
   * @example at.media.print({ display: 'none' })
   */
  readonly print: TBuilder<T, TMediaSteps<T>>;
  /**
   * Adds a condition that must hold too.
   * @example at.media.where('orientation: portrait')({ display: 'block' })
   */
  where(condition: TCondition): TBuilder<T, TMediaSteps<T>>;
}

interface TSupportsSteps<T> {
  /**
   * Adds a condition that must hold too.
   * @example at.supports.where('display: grid')({ display: 'grid' })
   */
  where(condition: TCondition): TBuilder<T, TSupportsSteps<T>>;
}

/** A class, so that TypeScript leaves the steps out of a spread. */
declare class ContainerSteps<T> extends Token {
  /**
   * The container under a fresh scoped name. Keep it in a constant, to declare and to query it.
   * @example const panel = at.container.named.isize;
   */
  get named(): TContainer<T>;
  /**
   * A container of the type `size`.
   * @example { ...at.container.size }
   */
  get size(): TContainer<T>;
  /**
   * A container of the type `inline-size`.
   * @example { ...at.container.isize }
   */
  get isize(): TContainer<T>;
  /**
   * Adds the type `scroll-state`, in browsers that have it.
   * @example { ...at.container.isize.scroll }
   */
  get scroll(): TContainer<T>;
  /**
   * Adds a condition that must hold too.
   * @example panel.where(at.$inline.up(30))({ display: 'flex' })
   */
  where<C = T, Expected = string>(condition: TCondition): TQuery<C, Expected>;
}

type TContainer<T> = ContainerSteps<T> & TWrap<T>;

/**
 * A container with a condition is both a key and something to spread, and only `any` is both to TypeScript.
 * Under a contract it is a key, unless it stands where rules are expected.
 */
type TQuery<T, Expected> = unknown extends T
  ? any // oxlint-disable-line typescript/no-explicit-any
  : [Expected] extends [never]
    ? Expected // Never taken. TypeScript infers the expected type only for a parameter that a branch names.
    : TRules extends Expected
      ? TContainer<T>
      : TBuilder<T, ContainerSteps<T>>;

interface TLayerSteps<T> {
  /**
   * A layer with a fresh scoped name. Keep it in a constant, to list it and to fill it.
   * @example const base = at.layer.named;
   */
  readonly named: TBuilder<T, TLayerSteps<T>>;
  /**
   * The statement that orders layers, weakest first, to spread. It takes named layers and plain names.
   * @example { ...at.layer.list(base, tweaks) }
   */
  list(...layers: string[]): TRules;
}

interface TScopeSteps<T> {
  /**
   * Where the scope starts.
   * @example at.scope.root(select('card'))({ img: { width: '100%' } })
   */
  root(selector: string): TBuilder<T, TScopeSteps<T>>;
  /**
   * Where the scope stops.
   * @example at.scope.root(select('card')).limit(select('card.slot'))
   */
  limit(selector: string): TBuilder<T, TScopeSteps<T>>;
  /**
   * The root is in the scope and the limit is not. This is the default.
   * @example at.scope.root('article').limit('figure').high()
   */
  high(): TBuilder<T, TScopeSteps<T>>;
  /**
   * The root and the limit are both in the scope.
   * @example at.scope.root('article').limit('figure').both()
   */
  both(): TBuilder<T, TScopeSteps<T>>;
  /**
   * The limit is in the scope and the root is not.
   * @example at.scope.root('article').limit('figure').low()
   */
  low(): TBuilder<T, TScopeSteps<T>>;
  /**
   * Neither the root nor the limit is in the scope.
   * @example at.scope.root('article').limit('figure').none()
   */
  none(): TBuilder<T, TScopeSteps<T>>;
}

export interface TAnimationOptions {
  /**
   * The duration; a number is in ms.
   * @default 0
   */
  dur?: TOperand;
  /**
   * The timing function.
   * @default 'ease'
   */
  tf?: string | Token;
  /**
   * The delay; a number is in ms.
   * @default 0
   */
  del?: TOperand;
  /**
   * The iteration count.
   * @default 1
   */
  ic?: 'infinite' | (string & {}) | number | Token;
  /**
   * The direction.
   * @default 'normal'
   */
  dir?: TKeyword<'normal' | 'reverse' | 'alternate' | 'alternate-reverse'>;
  /**
   * The play state.
   * @default 'running'
   */
  ps?: TKeyword<'running' | 'paused'>;
  /**
   * The fill mode.
   * @default 'none'
   */
  fm?: TKeyword<'none' | 'forwards' | 'backwards' | 'both'>;
}

type TKeyword<K> = K | `var(${string}` | Token;

/** A token for the scoped name. Called, it gives `animationName`, or with options `animation`. */
type TKeyframes = Token & ((options?: TAnimationOptions) => TRules);

export interface TPropertyOptions {
  /**
   * The syntax, such as `'<length>'`, with or without its quotes.
   * @default '"*"'
   */
  syn?: string;
  /**
   * Whether it is inherited.
   * @default true
   */
  inh?: boolean;
  /** The initial value. Every syntax but `*` needs one. */
  ini?: TOperand;
  /** The fallback of the token's `var()`. */
  def?: TOperand;
}

declare class PropertyToken extends Token {
  /**
   * Reads the property with another fallback.
   * @example { width: gap.fallback('1rem') }
   */
  fallback(value: TOperand): string;
}

/** A token that reads the property. Called with a value, it gives the declaration. */
type TProperty = PropertyToken & ((value: TOperand) => TRules);

/** Bounds are inclusive, and numbers are in rem. */
interface TSizeConditions {
  /**
   * At least this size. A number is in rem.
   * @example at.$width.up(48)
   */
  up: (size: TOperand) => string;
  /**
   * At most this size. A number is in rem.
   * @example at.$width.down('600px')
   */
  down: (size: TOperand) => string;
  /**
   * From one size to the other, both included. A number is in rem.
   * @example at.$width.between(30, 60)
   */
  between: (from: TOperand, to: TOperand) => string;
  /**
   * Exactly this size. A number is in rem.
   * @example at.$width.only(40)
   */
  only: (size: TOperand) => string;
}

interface TLogic {
  /**
   * All of the conditions.
   * @example and($width.up(48), 'orientation: landscape')
   */
  and: (...conditions: TCondition[]) => string;
  /**
   * Any of the conditions.
   * @example or($width.down(30), 'pointer: coarse')
   */
  or: (...conditions: TCondition[]) => string;
  /**
   * The opposite of a condition.
   * @example not('hover: hover')
   */
  not: (condition: string) => string;
}

export interface TAt<T> {
  /**
   * `@media`. Call it with rules, or use it as a key.
   * @example { [at.media.screen.where(at.$width.up(48))]: { display: 'flex' } }
   */
  media: TBuilder<T, TMediaSteps<T>>;
  /**
   * `@supports`. Call it with rules, or use it as a key.
   * @example { ...at.supports.where('selector(:has(a))')({ gap: 0 }) }
   */
  supports: TBuilder<T, TSupportsSteps<T>>;
  /**
   * Spread into a rule, it declares a container. With a condition it is `@container`.
   * @example { ul: { ...at.container.isize }, li: at.container.where(at.$inline.up(30))({ float: 'left' }) }
   */
  container: TContainer<T>;
  /**
   * `@layer`, anonymous unless `named`.
   * @example { ...at.layer({ a: { color: 'inherit' } }) }
   */
  layer: TBuilder<T, TLayerSteps<T>>;
  /**
   * `@scope`, at the top level of a maker.
   * @example { ...at.scope.root('article').limit('figure')({ p: { margin: 0 } }) }
   */
  scope: TBuilder<T, TScopeSteps<T>>;
  /**
   * `@starting-style`: where the first transition of an element starts.
   * @example { transition: 'opacity 1s', ...at.startingStyle({ opacity: 0 }) }
   */
  startingStyle: TBuilder<T, unknown>;
  /**
   * Keyframes under a scoped name. Spread the result at the top level to add them. A number as a key is a percentage.
   * @example const spin = at.keyframes({ to: { rotate: '1turn' } });
   * return { ...spin, [select('icon')]: spin({ dur: 800, ic: 'infinite' }) };
   */
  keyframes: <C = T>(frames: Readonly<Record<string, TRules>> | TUnchecked<C>) => TKeyframes;
  /**
   * A custom property under a scoped name. Spread the result at the top level to register it.
   * A lone value is its initial value and its fallback, and makes it not inherited.
   * @example const gap = at.property({ syn: '<length>', ini: '4px' });
   * return { ...gap, ul: { gap }, 'ul.wide': gap('16px') };
   */
  property: (options?: TPropertyOptions | string | number) => TProperty;
  /**
   * Conditions on the width of the viewport or a container.
   * @example at.media.where(at.$width.between(30, 60))
   */
  $width: TSizeConditions;
  /**
   * Conditions on the height of the viewport or a container.
   * @example at.media.where(at.$height.down('480px'))
   */
  $height: TSizeConditions;
  /**
   * Conditions on the inline size of a container.
   * @example at.container.where(at.$inline.up(30))
   */
  $inline: TSizeConditions;
  /**
   * Conditions on the block size of a container.
   * @example at.container.where(at.$block.down(10))
   */
  $block: TSizeConditions;
  /**
   * Combines conditions, nested at will.
   * @example at.media.where(at.$logic.or(at.$width.down(30), at.$logic.not('hover')))
   */
  $logic: TLogic;
}
