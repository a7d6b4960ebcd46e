import type { TssCacheProvider } from './cache-context.ts';
import type { Css, CSSObject, Cx, TCache, TClasses } from './types.ts';

type TRecord = Record<string, unknown>;
type TStep = 'withParams' | 'withName' | 'withNestedSelectors';

/** A builder of style hooks. Each step can be taken once. */
export type Tss<
  Context extends TRecord,
  Params extends TRecord,
  Refs extends string,
  PluginParams extends TRecord,
  Taken extends TStep = never,
> = Omit<
  {
    /** Makes the hook, from style objects by rule name or from a pure function that returns them. */
    create: <Rule extends string>(
      rules:
        | Record<Rule, CSSObject>
        | ((
            args: Context & Params & ([Refs] extends [never] ? {} : { classes: Record<Refs, string> }),
          ) => Record<Rule | Refs, CSSObject>),
    ) => Tss.UseStyles<Context, Params, Rule, PluginParams>;
    /** Declares what the hook takes. */
    withParams: <Next extends TRecord>() => Tss<Context, Next, Refs, PluginParams, Taken | 'withParams'>;
    /** Names the hook, for its classes and the theme's `styleOverrides`. */
    withName: (name: string | TRecord) => Tss<Context, Params, Refs, PluginParams, Taken | 'withName'>;
    /** Declares the rules that other rules refer to through `classes`. */
    withNestedSelectors: <Next extends string>() => Tss<
      Context,
      Params,
      Next,
      PluginParams,
      Taken | 'withNestedSelectors'
    >;
  },
  Taken
>;

type TOptionalIfEmpty<T> = {} extends T ? T | void : T;

export declare namespace Tss {
  type UseStyles<Context extends TRecord, Params extends TRecord, Rule extends string, PluginParams extends TRecord> = (
    params: TOptionalIfEmpty<Params & PluginParams & { classesOverrides?: Record<string, string | undefined> }>,
  ) => ([Rule] extends [never] ? {} : { classes: Record<Rule, string> }) & { css: Css; cx: Cx } & Context;

  type UsePlugin<Context extends TRecord, PluginParams extends TRecord> = (
    args: { classes: TClasses; css: Css; cx: Cx; name: string | undefined; idOfUseStyles: string } & Context &
      PluginParams,
  ) => { classes?: TClasses; css?: Css; cx?: Cx };
}

export interface TTssOptions<Context extends TRecord, PluginParams extends TRecord> {
  /** The hook whose result every style function receives, and every style hook returns. */
  useContext: () => Context;
  /** A hook that may replace `classes`, `css` and `cx` before they are returned. */
  usePlugin?: Tss.UsePlugin<Context, PluginParams>;
  /** @default the nearest `<TssCacheProvider>`'s, or else the tree's provider */
  cache?: TCache;
}

export type TCreateTss = <Context extends TRecord, PluginParams extends TRecord>(
  options: TTssOptions<Context, PluginParams>,
) => { tss: Tss<Context, {}, never, PluginParams>; TssCacheProvider: typeof TssCacheProvider };
