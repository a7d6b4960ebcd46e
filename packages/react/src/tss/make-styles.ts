import { TssCacheProvider } from './cache-context.ts';
import { overrideClasses, themeClasses, steadyClasses } from './overrides.ts';
import { createRuleSets, nameFrom, type TGetRules } from './rule-sets.ts';
import { tssFunctions } from './tss-functions.ts';
import type { Css, CSSObject, Cx, TClasses, TFactoryOptions, TNameOptions, TOverrideParams } from './types.ts';
import { useTssScope, type TUseEmotionCache } from './use-tss-scope.ts';

interface TTools<Theme> {
  theme: Theme;
  css: Css;
  cx: Cx;
}

export interface TMakeStyles<Theme> {
  /**
   * Makes a hook from style objects by rule name, or from a pure function that returns them.
   * @example const useStyles = makeStyles<{ gap: number }>()((theme, { gap }) => ({ root: { gap } }));
   */
  makeStyles: <Params = void, Refs extends string = never>(
    options?: TNameOptions,
  ) => <Rule extends string>(
    rules:
      | Record<Rule, CSSObject>
      | ((theme: Theme, params: Params, classes: Record<Refs, string>) => Record<Rule | Refs, CSSObject>),
  ) => (params: Params, overrides?: TOverrideParams) => TTools<Theme> & { classes: Record<Rule, string> };
  /** The theme, `css` and `cx`, with no rules. */
  useStyles: () => TTools<Theme>;
  TssCacheProvider: typeof TssCacheProvider;
}

export type TRules<Theme> =
  | ReturnType<TGetRules>
  | ((theme: Theme, params: never, refs: TClasses) => ReturnType<TGetRules>);

/** `themeName` is the key in the theme's `components`, where it is not the hook's name. */
export function createStylesHook<Theme>(
  { useTheme, cache }: TFactoryOptions<Theme>,
  useEmotionCache: TUseEmotionCache | undefined,
  options: TNameOptions | undefined,
  rules: TRules<Theme>,
  themeName = nameFrom(options?.name),
): (params?: unknown, overrides?: TOverrideParams) => TTools<Theme> & { classes: TClasses } {
  const classesFor = createRuleSets(nameFrom(options?.name), options?.uniqId);
  return function useStyles(params, overrides) {
    const theme = useTheme();
    const scope = useTssScope(cache, useEmotionCache);
    const { css, cx } = tssFunctions(scope);
    const own =
      typeof rules === 'function'
        ? classesFor(scope, [theme], params, (refs) => rules(theme, params as never, refs))
        : classesFor(scope, [], undefined, () => rules);
    const withProps = overrideClasses(own, overrides?.props.classes, cx);
    const merged = overrideClasses(withProps, themeClasses(theme, themeName, overrides, css), cx);
    return { classes: steadyClasses(merged, own), theme, css, cx };
  };
}

export function bindMakeStyles<Theme>(
  factory: TFactoryOptions<Theme>,
  useEmotionCache?: TUseEmotionCache,
): TMakeStyles<Theme> {
  return {
    makeStyles: (options) => (rules) => createStylesHook(factory, useEmotionCache, options, rules as never) as never,
    useStyles: () => ({ theme: factory.useTheme(), ...tssFunctions(useTssScope(factory.cache, useEmotionCache)) }),
    TssCacheProvider,
  };
}
