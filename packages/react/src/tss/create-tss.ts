import { hash } from '@effcss/core/internal/emotion';
import { overrideClasses, steadyClasses } from './overrides.ts';
import { createRuleSets, nameFrom, type TGetRules } from './rule-sets.ts';
import { tssFunctions } from './tss-functions.ts';
import type { Tss, TTssOptions } from './tss-types.ts';
import { useTssScope, type TUseEmotionCache } from './use-tss-scope.ts';

type TRecord = Record<string, unknown>;
type TRules = ReturnType<TGetRules> | ((args: TRecord) => ReturnType<TGetRules>);

export function bindTss<Context extends TRecord, PluginParams extends TRecord>(
  { useContext, usePlugin, cache }: TTssOptions<Context, PluginParams>,
  useEmotionCache?: TUseEmotionCache,
): Tss<Context, {}, never, PluginParams> {
  const create = (name: string | undefined, hasRefs: boolean, rules: TRules) => {
    const classesFor = createRuleSets(name, undefined);
    return function useStyles({ classesOverrides, ...params }: TRecord = {}) {
      const context = useContext();
      const scope = useTssScope(cache, useEmotionCache);
      const { css, cx } = tssFunctions(scope);
      const own =
        typeof rules === 'function'
          ? classesFor(scope, Object.values(context), Object.keys(params).length ? params : undefined, (classes) =>
              rules({ ...params, ...context, ...(hasRefs && { classes }) }),
            )
          : classesFor(scope, [], undefined, () => rules);
      const classes = overrideClasses(own, classesOverrides, cx);
      const plugged = usePlugin?.({
        classes,
        css,
        cx,
        name,
        idOfUseStyles: name ?? hash(Object.keys(own).join()),
        ...context,
        ...(params as PluginParams),
      });
      return {
        classes: steadyClasses(plugged?.classes ?? classes, own),
        css: plugged?.css ?? css,
        cx: plugged?.cx ?? cx,
        ...context,
      };
    };
  };

  const builder = (name: string | undefined, hasRefs: boolean): unknown => ({
    create: (rules: TRules) => create(name, hasRefs, rules),
    withParams: () => builder(name, hasRefs),
    withName: (next: string | TRecord) => builder(nameFrom(next), hasRefs),
    withNestedSelectors: () => builder(name, true),
  });
  return builder(undefined, false) as never;
}
