import type { TContractOf, TStyleSheetMaker } from '../makers/types.ts';
import type { TTarget } from '../registry/options.ts';
import type { TFalsy, TSelector } from '../resolver/contract.ts';
import type { TMode } from '../resolver/naming.ts';
import type { TResolver } from '../resolver/types.ts';
import type {
  TScheme,
  TThemeContract,
  TThemeController,
  TThemeRoots,
  TThemeValue,
  TTuning,
  TVariables,
} from '../theme/types.ts';

/** A sheet, by its maker or its key. */
export type TSheetTarget = TStyleSheetMaker | string;

/** Each root of the default theme as it was given, or `null` while it has its default. Assign to change it, or `null` to undo that. */
type TRootMembers = { [Root in keyof TThemeRoots]-?: TThemeValue | null };

/** Puts sheets on a page or in a response, and resolves their selectors. */
export interface IStyleProvider extends TRootMembers {
  /** The prefix of every key and variable. */
  readonly pre: string;
  /** What the resolvers from `use` give: `'a'` for data attributes, `'c'` for classes. */
  readonly mode: TMode;
  /** Whether names are short. */
  readonly min: boolean;
  /** The makers in use, by key, in order of first use. */
  readonly makers: Readonly<Record<string, TStyleSheetMaker>>;
  /** Adds, changes and switches themes. */
  readonly theme: TThemeController;
  /** The forced colour scheme, or `null` to follow the system. Assign to change it. */
  scheme: TScheme;

  /**
   * Variables for an inline `style`: those that `theme.tuning` reads in `maker`, or with no maker the theme's.
   * @example <div style={provider.tune({ progress: 0.4 }, bar)} />
   */
  tune<T = unknown>(values: NoInfer<TTuning<T>>, maker?: TStyleSheetMaker): TVariables;
  /**
   * The theme sheet's resolver, which gives a subtree a named theme.
   * @example <aside {...provider.use()[0]('..theme.sea')} />
   */
  use(): [TResolver<TThemeContract>];
  /**
   * Registers each maker and returns its resolver.
   * @example const [card, grid] = provider.use(cardMaker, gridMaker);
   */
  use<M extends readonly TStyleSheetMaker[]>(...makers: M): { -readonly [I in keyof M]: TResolver<TContractOf<M[I]>> };
  /**
   * Registers a maker and returns class names.
   * @example provider.cx(card, ['card', 'card.size:s']); provider.cx(card, { card: { size: 's' } });
   */
  cx: {
    <C = unknown>(maker: TStyleSheetMaker<C>, ...selectors: TSelector<NoInfer<C>>[]): string;
    /** Combines class strings, skipping falsy ones. */
    join(...results: (string | TFalsy)[]): string;
  };
  /**
   * Registers a maker and returns data attributes.
   * @example <div {...provider.dx(card, { card: { size: 's' } })} />
   */
  dx: {
    <C = unknown>(maker: TStyleSheetMaker<C>, ...selectors: TSelector<NoInfer<C>>[]): Record<string, string>;
    /** Combines attribute objects, skipping falsy ones and losing no name. */
    join(...results: (Readonly<Record<string, string>> | TFalsy)[]): Record<string, string>;
  };
  /**
   * Puts the CSS of `next` in the place of `original`, under the same names, on this provider only.
   * With one argument it runs that maker again. If the maker fails, the old CSS stays.
   */
  remake<C = unknown>(next: TStyleSheetMaker<C>, original?: TStyleSheetMaker): TResolver<C>;
  /** Switches sheets back on, each in its old place. */
  on(...targets: (TSheetTarget | readonly TSheetTarget[])[]): void;
  /** Switches sheets off. Their names keep resolving. */
  off(...targets: (TSheetTarget | readonly TSheetTarget[])[]): void;
  /** Whether a sheet is in use and on. */
  status(target: TSheetTarget): boolean;
  /** A maker's CSS, under its own key or the one given. It registers nothing. */
  css(maker: TStyleSheetMaker, key?: string, mode?: TMode): string;
  /**
   * Constructed stylesheets to adopt elsewhere: of the given sheets, or of all in use. They follow `remake`, `on` and
   * `off`. A server has no such objects, and gets an empty list.
   */
  stylesheets(targets?: TSheetTarget | readonly TSheetTarget[]): CSSStyleSheet[];
  /** Also keeps a shadow root, iframe or popup styled. Returns the undo. */
  attach(root: TTarget | Window): () => void;
  /** Calls `listener` after each change. Returns the undo. */
  subscribe(listener: () => void): () => void;
  /** Removes all that this provider added, and its listeners. */
  dispose(): void;
  /** The tags for `<head>`: the sheets in use, then the state. */
  toString(): string;
  /** The tags not flushed yet, for streaming. */
  flush(): string;
}
